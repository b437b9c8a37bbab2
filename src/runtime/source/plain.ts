import type { Template } from '../code/template';
import type { Node } from '../graph/nodes';

const DECLARATION = /\b(?:const|let|var)\s+(?:[\w$]+|\[[\w$\s,.]*\]|\{[\w$\s,.:]*\})\s*=/g;
const COMPARISON = /[=!]==?|=>|(?<![<>])[<>]=/g;
/** Assignments that fail, `this`, `arguments` and functions in blocks are all that strict mode changes at run time. */
const NEEDS_STRICT_MODE = /=|\+\+|--|\b(?:delete|this|arguments|eval)\b|[{;}]\s*function\b/;

/** The code alone, for a function that needs nothing else. */
export function plainCode(node: Node, template: Template): string | undefined {
  const { form, code, prelude, dead, sloppy } = template;
  const needsMore = node.items.length > 0 || node.keys.length > 0 || node.parent !== undefined || node.integrity > 0;
  const hasReceiver = node.args[1] !== undefined || (form === 'arrow' && /\bthis\b/.test(code));
  if (needsMore || hasReceiver || prelude || dead || (form !== 'arrow' && form !== 'function')) return undefined;
  if (sloppy || !NEEDS_STRICT_MODE.test(code.replace(COMPARISON, ' ').replace(DECLARATION, ' '))) return code;
  return `(function () { "use strict"; return (${code}\n); })()`;
}
