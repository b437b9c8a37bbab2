// Writes a pool's own records and lists with no walk, where all that they hold of the user's is primitives, and a new
// arrow that captures only those. It looks for no cycle, accessor or proxy, so it is not for the user's objects.
import { EncloseError } from '../../common/error';
import { DEFAULT_MAX_BYTES } from '../../common/options';
import { definitionOf } from '../../find/definitions';
import { templateOf } from '../../find/templates';
import { readsOnlyConstants } from '../../format/simple-arrow';
import { store } from '../../marking/store';
import { isPrimitive, StepWriter } from './steps';
import type { Allocate } from './writer';

const tooLarge = (): Error =>
  new EncloseError(
    'payload-too-large',
    'The payload is over the limit of 512 MiB.\nFix: send less, or raise maxBytes.',
  );

class EnvelopeWriter extends StepWriter {
  constructor(private readonly refuse: () => never) {
    super(DEFAULT_MAX_BYTES, tooLarge);
  }

  /** Writes the steps that make the value. */
  add(value: unknown): void {
    if (isPrimitive(value)) return;
    if (typeof value === 'function') return this.closure(value);
    if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype) this.refuse();
    const values = Object.values(value as object);
    for (const each of values) this.add(each);
    if (Array.isArray(value)) this.array(value);
    else this.record(value as object, Object.keys(value as object), values);
  }

  private closure(fn: { name: string; length: number }): void {
    const mark = store.markOf(fn);
    const definition = definitionOf(mark);
    if (this.hasCode || mark?.kind !== 'function' || !definition || !readsOnlyConstants(definition)) this.refuse();
    const scope = mark.scope?.() ?? {};
    const names = definition.captures.map(({ name }) => name);
    const captures = names.map((name) => scope[name]);
    if (!captures.every(isPrimitive)) this.refuse();
    const template = templateOf(fn, { definition, scope, text: definition.code }, names);
    this.arrow(fn, JSON.stringify(template), captures);
  }
}

/** `refuse` is called for a value that needs the walk. */
export function writeEnvelope(envelope: unknown, refuse: () => never, allocate?: Allocate): Uint8Array {
  const writer = new EnvelopeWriter(refuse);
  writer.add(envelope);
  return writer.finish(envelope, allocate);
}
