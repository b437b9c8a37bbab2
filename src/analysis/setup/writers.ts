// The functions of the language and of lodash that write into their first argument.
import ts from 'typescript';
import { isGlobal, packageOf } from '../origins/calls';
import type { Modules } from '../program/modules';
import { pathText } from '../syntax/labels';
import { isAccess, lastName, rootOf, unwrap, wrapped } from '../syntax/nodes';

export const ARRAY_MUTATORS = /^(?:push|unshift|splice|pop|shift|sort|reverse|fill|copyWithin)$/;

const BUILT_IN =
  /^(?:Object\.(?:assign|defineProperties)|(?:Object|Reflect)\.(?:defineProperty|setPrototypeOf)|Reflect\.(?:set|deleteProperty))$/;
const BORROWED = /^Array\.prototype\.(\w+)\.(?:call|apply)$/;
const UTILITIES = /^(?:lodash|underscore)\b/;
const SHALLOW = /^(?:assign(?:In)?(?:With)?|extend(?:Own|With)?|defaults)$/;
const DEEP = /^(?:(?:merge|set|update)(?:With)?|defaultsDeep|unset)$/;

export interface Writer {
  call: ts.CallExpression;
  /** The second argument is the key. */
  takesKey?: boolean;
  /** It may give its first argument back. */
  givesTarget: boolean;
  /** It also writes into what the target holds, where no stand-in sees it. */
  isDeep?: boolean;
}

/** `Object.assign(target, …)` and its like. */
export function writerOn(modules: Modules, target: ts.Expression): Writer | undefined {
  const call = wrapped(target).parent;
  if (!ts.isCallExpression(call) || call.arguments[0] !== wrapped(target)) return undefined;
  const callee = unwrap(call.expression);
  const name = lastName(callee) ?? '';
  if (SHALLOW.test(name) || DEEP.test(name)) {
    if (UTILITIES.test(packageOf(modules, callee) ?? '')) return { call, givesTarget: true, isDeep: DEEP.test(name) };
  }
  if (!isAccess(callee) || !isGlobal(rootOf(callee))) return undefined;
  const path = pathText(callee);
  if (BUILT_IN.test(path)) return { call, takesKey: true, givesTarget: path.startsWith('Object') };
  return ARRAY_MUTATORS.test(BORROWED.exec(path)?.[1] ?? '') ? { call, givesTarget: true } : undefined;
}
