// The ESLint plugin: one rule for each diagnostic, named by its code.
import type { Linter, Rule } from 'eslint';
import { ownVersion } from '../src/cli/own-version';
import { DIAGNOSTIC_CODES } from '../src/diagnostics/catalogue';
import { PLUGIN_NAME } from './eslint/project';
import { recommendedRules } from './eslint/recommended';
import { createRule } from './eslint/rule';

interface Plugin {
  meta: { name: string; namespace: string; version: string };
  rules: Record<string, Rule.RuleModule>;
  configs: { recommended: Linter.Config };
}

const recommended: Linter.Config = { name: `${PLUGIN_NAME}/recommended`, rules: recommendedRules(process.cwd()) };

const plugin: Plugin = {
  meta: { name: PLUGIN_NAME, namespace: PLUGIN_NAME, version: ownVersion() },
  rules: Object.fromEntries(DIAGNOSTIC_CODES.map((code) => [code, createRule(code)])),
  configs: { recommended },
};

recommended.plugins = { [PLUGIN_NAME]: plugin };

export = plugin;
