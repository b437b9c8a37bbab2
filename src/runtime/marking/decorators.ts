// Toolchains differ on whether decorators run before or after a class's first static block. When they run before it,
// what stands in the class may be a decorator's replacement, so the originals wait here for the block.
import { isObject, store } from './store';

/** Like a property descriptor. */
export type Original = Partial<Record<'value' | 'get' | 'set', unknown>>;

export const CLASS_ITSELF = -1;

const waiting = new Map<string, Map<number, Original>>();

function originalIn([first, second, descriptor]: unknown[], member: number): Original {
  if (member === CLASS_ITSELF) return { value: first };
  if (!isObject(second)) return isObject(descriptor) ? { ...descriptor } : {};
  const { kind } = second as { kind?: string };
  return { [kind === 'getter' ? 'get' : kind === 'setter' ? 'set' : 'value']: first };
}

/** `args` are those of a standard or a legacy decorator. */
export function noteDecorated(classId: string, member: number, args: unknown[]): void {
  const original = originalIn(args, member);
  const functions = [original.value, original.get, original.set].filter(isObject);
  if (functions.length === 0 || functions.some(store.markOf)) return;
  const originals = waiting.get(classId) ?? new Map<number, Original>();
  waiting.set(classId, originals.set(member, original));
}

export function takeOriginals(classId: string): Map<number, Original> | undefined {
  const originals = waiting.get(classId);
  waiting.delete(classId);
  return originals;
}
