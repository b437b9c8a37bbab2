// A worker that loads the walk late packs a result late. That is the same only if nothing can change the result meanwhile.
import ts from 'typescript';
import { lookUp } from './expressions';

/** The globals by which no timer, request or listener can be started. */
const QUIET = new RegExp(
  '^(?:undefined|NaN|Infinity|Object|Boolean|Number|BigInt|String|Symbol|Math|JSON|Date|RegExp|Intl|Promise|DataView|' +
    '(?:Weak)?(?:Map|Set)|(?:(?:Big)?(?:Ui|I)nt\\d+|Uint8Clamped|Float\\d+)?Array|ArrayBuffer|(?:Type|Range|Syntax)?Error|' +
    'parse(?:Int|Float)|is(?:NaN|Finite)|(?:en|de)codeURI(?:Component)?|Text(?:En|De)coder|URL|atob|btoa|console)$',
);

/** As opposed to the name of a member, a label or a declaration. */
function isReference(name: ts.Identifier): boolean {
  const parent = name.parent as ts.Node & Partial<Record<'name' | 'propertyName' | 'label', ts.Node>>;
  return ts.isShorthandPropertyAssignment(parent) || ![parent.name, parent.propertyName, parent.label].includes(name);
}

/** Whether the arrow leaves nothing running, by what it names besides its captures and its own variables. */
export function isQuiet(arrow: ts.ArrowFunction, captures: string[], checker: ts.TypeChecker): boolean {
  function isForeign(name: ts.Identifier): boolean {
    if (captures.includes(name.text) || QUIET.test(name.text)) return false;
    const [declaration] = lookUp(checker, name.text, name)?.declarations ?? [];
    return !declaration || declaration.pos < arrow.pos || declaration.end > arrow.end;
  }

  function hasForeign(node: ts.Node): boolean {
    if (ts.isIdentifier(node)) return isReference(node) && isForeign(node);
    return (!ts.isTypeNode(node) || ts.isExpressionWithTypeArguments(node)) && !!ts.forEachChild(node, hasForeign);
  }

  return !hasForeign(arrow);
}
