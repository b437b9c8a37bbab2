// The way by which `pack` can find, among the sender's values, the function that a call will run.
import ts from 'typescript';
import { ARGUMENT_ROOT, type FunctionPath } from '../../runtime/format/definition';
import type { Modules } from '../program/modules';
import { bindingOf, isConstant } from '../syntax/bindings';
import { contains, isAccess, keyOf, rootOf, type Unit, unwrap } from '../syntax/nodes';
import type { Types } from '../types/checker';
import { classDeclaring } from './uses';
import { isReceiverOf, meaningOf } from './variables';

/** The value whose uses are being followed. `pack` knows a method's `this` only while it follows one call. */
export type Followed = 'variable' | 'this' | ts.ParameterDeclaration;

const MAX_STEPS = 16;

export function calleePath(
  modules: Modules,
  types: Types,
  unit: Unit,
  followed: Followed,
  callee: ts.Expression,
): FunctionPath | undefined {
  let steps = 0;

  const member = (owner: FunctionPath | undefined, key: string | undefined): FunctionPath | undefined =>
    owner && key !== undefined && key !== '__proto__' ? [...owner, key] : undefined;

  function ofDeclaration(node: ts.Node): FunctionPath | undefined {
    if (node === followed) return [ARGUMENT_ROOT];
    if (ts.isVariableDeclaration(node)) return node.initializer && ofExpression(node.initializer);
    if (!ts.isBindingElement(node) || node.initializer || keyOf(node)?.startsWith('#')) return undefined;
    return member(ofDeclaration(node.parent.parent), keyOf(node));
  }

  function ofExpression(expression: ts.Expression): FunctionPath | undefined {
    const node = unwrap(expression);
    if (steps++ > MAX_STEPS) return undefined;
    if (node.kind === ts.SyntaxKind.ThisKeyword || node.kind === ts.SyntaxKind.SuperKeyword) {
      const isKnown = (ts.isArrowFunction(unit) || followed !== 'variable') && isReceiverOf(unit, node);
      return isKnown ? [node.getText()] : undefined;
    }
    const root = rootOf(node);
    const meaning = ts.isIdentifier(root) ? meaningOf(modules, types, root, unit) : undefined;
    if (meaning?.site === node) {
      if (!('variable' in meaning) || meaning.member !== undefined) return undefined;
      return /^(?:value|namespace|self)$/.test(meaning.variable.kind) ? [meaning.variable.name] : undefined;
    }
    if (isAccess(node)) return isKeyInReach(node) ? member(ofExpression(node.expression), keyOf(node)) : undefined;
    const local = ts.isIdentifier(node) && !meaning ? bindingOf(node) : undefined;
    return local && isConstant(local) ? ofDeclaration(local.declarations[0]) : undefined;
  }

  /** In a path, `#` starts a private name of the class around the unit. */
  function isKeyInReach(access: ts.PropertyAccessExpression | ts.ElementAccessExpression): boolean {
    if (!keyOf(access)?.startsWith('#')) return true;
    const owner = ts.isPropertyAccessExpression(access) && classDeclaring(access.name as ts.PrivateIdentifier);
    return !!owner && contains(owner, unit);
  }

  return ofExpression(callee);
}
