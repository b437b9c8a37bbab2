// `import()` of a project file: which file it is, and what the code does with its exports.
import ts from 'typescript';
import { isJavaScript } from '../../files/kinds';
import type { Modules } from '../program/modules';
import { isFunctionLiteral, keyOf, unwrap, wrapped } from '../syntax/nodes';
import { accessOn, invocationOf } from '../syntax/roles';
import { namedParametersOf, type UseFollower, type Uses } from './uses';

/** The path of the project file that a specifier names. A linked package that is plain JavaScript may never be compiled. */
export function projectFileOf(modules: Modules, specifier: ts.StringLiteralLike): string | undefined {
  const { source, importable, isBuilt } = modules.resolve(specifier);
  return source && (isBuilt || !importable || !isJavaScript(source)) ? source : undefined;
}

/** Follows the namespace that the call's promise gives. */
export function followImported(follower: UseFollower, call: ts.CallExpression, uses: Uses): void {
  const { parent } = wrapped(call);
  if (ts.isAwaitExpression(parent)) return follower.reference(parent, uses);
  const access = accessOn(call);
  const then = access && keyOf(access) === 'then' ? invocationOf(access) : undefined;
  const callback = then && ts.isCallExpression(then) && then.arguments[0] && unwrap(then.arguments[0]);
  const [parameter] = callback && isFunctionLiteral(callback) ? namedParametersOf(callback) : [];
  if (parameter) return follower.parameter(parameter, uses);
  uses.read = true;
  uses.whole ??= call;
}
