import type { Template } from '../../format/template';
import type { Node } from '../../graph/nodes';

const DECLARATION = /\b(?:const|let|var)\s+(?:[\w$]+|\[[\w$\s,.]*\]|\{[\w$\s,.:]*\})\s*=/g;
const COMPARISON = /[=!]==?|=>|(?<![<>])[<>]=/g;
/** Assignments that fail, `this`, `arguments` and functions in blocks are all that strict mode changes at run time. */
const NEEDS_STRICT_MODE = /=|\+\+|--|\b(?:delete|this|arguments|eval)\b|[{;}]\s*function\b/;

/**
 * The code alone, for a function that needs nothing else. In a page it is left sloppy, as it has always run there:
 * `toString()` drops the file's "use strict", and page functions assign undeclared globals.
 */
export function plainCode(node: Node, template: Template, isForPage: boolean): string | undefined {
  const { form, code, prelude, dead, sloppy } = template;
  const needsMore = node.items.length > 0 || node.keys.length > 0 || node.parent !== undefined || node.integrity > 0;
  const hasReceiver = node.args[1] !== undefined;
  if (needsMore || hasReceiver || prelude || dead || !['arrow', 'function', 'method'].includes(form)) return undefined;
  const expression = form === 'method' ? `({ ${code} })._` : code;
  const statements = code.replace(COMPARISON, ' ').replace(DECLARATION, ' ');
  if (sloppy || isForPage || !NEEDS_STRICT_MODE.test(statements)) return expression;
  return `(function () { "use strict"; return (${expression}\n); })()`;
}
