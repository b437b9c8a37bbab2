// Values whose copies cannot be quite like them by themselves. Each is mended, refused or warned of.
import { quote } from '../code/quote';
import type { Usage } from '../definition';
import { findDescriptor } from '../marking/copies';
import { types } from '../platform';
import { attempt, isNative, ownValue } from '../references/table';
import { warnOfDifference } from '../warn';
import type { Variable } from './cells';
import { generated } from './generated';
import { addProperty, CONFIGURABLE, WRITABLE, type Node } from './nodes';
import { cannotTravel } from './refusals';
import { pathOf } from './trail';
import type { Parts, Walk } from './walk';

/** Shipped code has another text than the toolchain's, so a function whose text is read takes the sender's along. */
export function shipTextIfRead(node: Node, { printed, members }: Usage): void {
  if (!printed && !members?.some(([key]) => key === 'toString')) return;
  const toString: unknown = findDescriptor(node.source, 'toString')?.value;
  if (typeof toString !== 'function' || !isNative(toString) || node.keys.includes('toString')) return;
  const code = `() => ${quote(Function.prototype.toString.call(node.source))}`;
  addProperty(node, 'toString', generated({ form: 'arrow', code, name: 'toString' }), WRITABLE | CONFIGURABLE);
}

/** The strings of a tagged template are one object for each place in the code, and the worker's code is another place. */
export function checkTemplateStrings(walk: Walk, node: Node): void {
  const raw = node.keys.includes('raw') && ownValue(node.source as object, 'raw');
  if (!Array.isArray(raw) || !Object.isFrozen(raw)) return;
  const parts = Array.from({ length: raw.length }, (_, at) => {
    const text = String(ownValue(raw, at));
    return (at === 0 ? '`' : '}') + text + (at === raw.length - 1 ? '`' : '${');
  });
  const code = walk.codes.find(({ text }) => parts.every((part) => text.includes(part)));
  if (!code) return;
  warnOfDifference(
    `\`${pathOf(node)}\` is the strings array of a tagged template in ${code.definition.at}. On a worker that template ` +
      'gives another array, so comparing the two fails, and a cache that is keyed by it misses.\n' +
      'Fix: key the cache by strings.join(), or keep it in a perWorker(() => …).',
  );
}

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
