// Reads a payload that holds only ordinary records and arrays, without the decoder and all the kinds that it can make.
import { NODE_KINDS, ORDINARY } from '../format/node-kinds';
import { Part, Step } from '../format/payload';
import { compileFunction } from '../rebuild/compile';
import { Reader } from './reader';

/** Nothing, unless each key can simply be assigned. */
function readShape(input: Reader): string[] | undefined {
  const keys: string[] = [];
  for (let count = input.count(); count > 0; count--) {
    const key = input.value();
    if (typeof key !== 'string' || input.byte() !== ORDINARY || key in Object.prototype) return undefined;
    keys.push(key);
  }
  return keys;
}

/**
 * Gives nothing for a payload that needs the decoder. A task from `writeEnvelope` may also hold its arrow, which gets
 * no mark: nothing can refer to it, so it is never packed again.
 */
export function readEnvelope(bytes: Uint8Array, isTask: boolean): { value: unknown } | undefined {
  const input = new Reader(bytes);
  const shapes: string[][] = [];
  const binders = new Map<unknown, (captures: unknown[]) => void>();

  function create(kind: string | undefined): boolean {
    if (kind === 'object' || kind === 'array') {
      input.nodes.push(kind === 'array' ? [] : {});
      return input.count() === 0;
    }
    if (kind !== 'function' || !isTask) return false;
    const [arrow, bind] = compileFunction(input.list()[0] as string)[1].call(undefined);
    input.nodes.push(arrow);
    binders.set(arrow, bind);
    return true;
  }

  function fill(part: number, target: unknown): boolean {
    if (part === Part.Items) {
      if (Array.isArray(target)) input.list(target);
      else binders.get(target)!(input.list());
      return true;
    }
    if (part !== Part.Properties || Object.getPrototypeOf(target) !== Object.prototype) return false;
    const number = input.integer();
    const keys = number > 0 ? shapes[number - 1] : readShape(input);
    if (!keys) return false;
    if (number === 0) shapes.push(keys);
    for (const key of keys) (target as Record<string, unknown>)[key] = input.value();
    return true;
  }

  input.byte();
  for (let step = input.byte(); step !== Step.End; step = input.byte()) {
    if (!(step & Step.Fill ? fill(step ^ Step.Fill, input.nodes[input.node()]) : create(NODE_KINDS[step]))) {
      return undefined;
    }
  }
  return { value: input.value() };
}
