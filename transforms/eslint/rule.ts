import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Rule, SourceCode } from 'eslint';
import { CATALOGUE } from '../../src/diagnostics/catalogue';
import type { DiagnosticCode } from '../../src/diagnostics/types';
import { OWN_PACKAGE_FILE } from '../../src/project/environment';
import { problemsIn, type Problem } from './problems';
import { lintedPath } from './project';
import { SUGGESTION_MESSAGES } from './suggestions';

/** The installed copy, which describes this very version and opens offline. */
const DOCS = pathToFileURL(join(dirname(OWN_PACKAGE_FILE), 'docs', 'diagnostics.md')).href;

/** One pass of ESLint over one file. All rules are created before any runs, and they share one analysis. */
interface Pass {
  enabled: DiagnosticCode[];
  problems?: Problem[];
}

const passes = new WeakMap<SourceCode, Pass>();

function joinPass(sourceCode: SourceCode, code: DiagnosticCode): Pass {
  const known = passes.get(sourceCode);
  // A caller may lint the same parsed text again, after other files have changed.
  const pass = known && !known.problems ? known : { enabled: [] };
  pass.enabled.push(code);
  passes.set(sourceCode, pass);
  return pass;
}

export function createRule(code: DiagnosticCode): Rule.RuleModule {
  const { summary, severity } = CATALOGUE[code];
  return {
    meta: {
      type: 'problem',
      docs: { description: summary, recommended: severity !== 'off', url: `${DOCS}#${code}` },
      hasSuggestions: true,
      schema: [],
      messages: { problem: '{{text}}', ...SUGGESTION_MESSAGES },
    },
    create(context) {
      const path = lintedPath(context);
      if (path === undefined) return {};
      const pass = joinPass(context.sourceCode, code);
      return {
        Program() {
          pass.problems ??= problemsIn(context, path, pass.enabled);
          for (const { text, loc, suggest } of pass.problems.filter((problem) => problem.code === code)) {
            context.report({ messageId: 'problem', data: { text }, loc, suggest });
          }
        },
      };
    },
  };
}
