// The `arguments` of a sloppy function.
import { attempt, ownValue } from '../find/references/table';
import type { Node } from '../graph/nodes';
import type { Parts } from '../graph/parts';
import type { Variable } from '../graph/pending';
import { cannotTravel } from '../graph/refusals';
import type { Walk } from '../graph/walk';
import { types } from '../platform';

function isParameterOf(args: object, { get, set }: Variable): boolean {
  const saved = set && attempt(() => [get()]);
  if (!saved) return false;
  const marker = Symbol();
  set(marker);
  const isLinked = Object.getOwnPropertyNames(args).some((key) => ownValue(args, key) === marker);
  set(saved[0]);
  return isLinked;
}

/** In sloppy mode the elements of `arguments` are the parameters themselves, which no copy can be. */
export function checkArguments(walk: Walk, node: Node, { written }: Parts): void {
  const args = node.source as object;
  if ((!written && walk.variables.length === 0) || !types.isArgumentsObject(args) || !ownValue(args, 'callee')) return;
  const writesElement = [...(written ?? [])].some((key) => /^\d+$/.test(String(key)));
  if (!writesElement && !walk.variables.some((variable) => isParameterOf(args, variable))) return;
  const problem = "is the arguments object of a sloppy function, whose elements change with the function's parameters";
  throw cannotTravel(node, problem, "copy it with [...arguments], or put 'use strict' at the top of the function.");
}
