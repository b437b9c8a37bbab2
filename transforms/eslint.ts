// The ESLint plugin: one rule for each diagnostic, named by its code.
import type { Linter, Rule } from 'eslint';
import { ownVersion } from '../src/cli/own-version';
import { DIAGNOSTIC_CODES } from '../src/diagnostics/catalogue';
import { PLUGIN_NAME } from './eslint/project';
import { recommendedRules } from './eslint/recommended';
import { createRule } from './eslint/rule';

const meta = { name: PLUGIN_NAME, namespace: PLUGIN_NAME, version: ownVersion() };

const rules: Record<string, Rule.RuleModule> = Object.fromEntries(
  DIAGNOSTIC_CODES.map((code) => [code, createRule(code)]),
);

const configs: { recommended: Linter.Config } = {
  recommended: {
    name: `${PLUGIN_NAME}/recommended`,
    // ESLint refuses two objects under one name, so this is the very one that users import.
    get plugins() {
      return { [PLUGIN_NAME]: module.exports };
    },
    rules: recommendedRules(process.cwd()),
  },
};

// Only in this form does Node offer the three as named exports too, as their types say.
export = { meta, rules, configs };
