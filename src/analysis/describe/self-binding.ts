// Classes that bind their own methods in a way that names none of them, so that `object.method` keeps its `this`.
import ts from 'typescript';
import type { Properties } from '../origins/properties';
import { lastName, unwrap, walk } from '../syntax/nodes';

const BINDS = /bind|bound/i;

const isThis = (node: ts.Expression): boolean => unwrap(node).kind === ts.SyntaxKind.ThisKeyword;

const hasBindingDecorator = (node: ts.Node): boolean =>
  ts.canHaveDecorators(node) && !!ts.getDecorators(node)?.some(({ expression }) => BINDS.test(expression.getText()));

/** `autoBind(this)`, `this.bindAll()` or `this[name] = this[name].bind(this)`. */
function bindsAny(node: ts.Node): boolean {
  if (!ts.isCallExpression(node)) return false;
  const callee = unwrap(node.expression);
  const name = lastName(callee) ?? '';
  const receiver = ts.isPropertyAccessExpression(callee) ? unwrap(callee.expression) : undefined;
  if (name === 'bind' && receiver) return !ts.isPropertyAccessExpression(receiver) && node.arguments.some(isThis);
  return BINDS.test(name) && (node.arguments.some(isThis) || (!!receiver && isThis(receiver)));
}

function bindsInConstructor(owner: ts.ClassLikeDeclaration): boolean {
  let binds = false;
  for (const member of owner.members.filter(ts.isConstructorDeclaration)) {
    walk(member, (node) => !(binds ||= bindsAny(node)));
  }
  return binds;
}

/** A wrong yes hides no wrong result: the method then lacks its `this` in a local call too. */
export function mayBeBoundByItsClass(properties: Properties, method: ts.Node): boolean {
  if (!ts.isClassLike(method.parent)) return false;
  const binds = (owner: ts.ClassLikeDeclaration): boolean => hasBindingDecorator(owner) || bindsInConstructor(owner);
  const classes = [method.parent, ...properties.descendantsOf(method.parent)];
  return hasBindingDecorator(method) || classes.flatMap(properties.ancestorsOf).some(binds);
}
