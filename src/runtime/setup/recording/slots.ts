// A slot says what a call or a write overwrites, so that only the last of a million settings is kept.
import type { Move } from '../../journal/setup';
import { snapshots } from './snapshot';

const MAX_DEPTH = 8;

const numbers = new WeakMap<object, number>();
let count = 0;

/** Nothing shows what an object that was not copied sets, so only the same object replaces it. */
function instanceNumber(value: object): number {
  if (!numbers.has(value)) numbers.set(value, count++);
  return numbers.get(value) as number;
}

/** The names of the options, and not their values. A `name` and the items of a list may say what is being set. */
function shapeOf(value: unknown, depth: number, isName: boolean): string {
  if (typeof value === 'string') return isName ? JSON.stringify(value) : '';
  if (typeof value !== 'object' || value === null || depth > MAX_DEPTH) return '';
  if (!snapshots.has(value)) return depth === 0 ? `<${instanceNumber(value)}>` : '';
  const members = Object.entries(Object.getOwnPropertyDescriptors(value)).map(
    ([key, member]) => `${key}:${shapeOf(member.value, depth + 1, key === 'name' || Array.isArray(value))}`,
  );
  return `{${members.sort().join()}}`;
}

export const slotOf = (moves: Move[]): string =>
  moves
    .map((move) =>
      Array.isArray(move)
        ? `(${move.map((argument, index) => shapeOf(argument, 0, index === 0 && move.length > 1)).join()})`
        : `.${String(move)}`,
    )
    .join('');
