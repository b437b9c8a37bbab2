// While the sender builds a value again, nothing may leave the thread, and the clock shows another time. So an action
// is found before it is repeated, and a value that depends on the time comes out different.
import type { AnyFunction } from '../marking/store';
import { attempt } from '../find/references/table';

/** Backwards, since code that hands out rising numbers ignores an earlier time. It changes every field of a date. */
const CLOCK_SHIFT = -(((1000 * 24 + 13) * 60 + 37) * 60_000 + 17_123);

/** Code that draws until a number suits it would never end, if all were from one end. */
const MAX_TILTED_DRAWS = 1000;

/** The end of its range that `Math.random` draws from. */
export type Luck = 'low' | 'high';

export interface Witness {
  luck: Luck;
  draws: number;
  /** Notes what the calls did, as in "start a timer", and gives an error to stop them with. */
  object(action: string): Error;
  readsUptime: boolean;
  /** What each stand-in stood for. */
  originals: Map<unknown, unknown>;
}

type Replacement = [holder: object | undefined, key: string, handler: ProxyHandler<AnyFunction>];

/** Every function of `node:fs` and each synchronous spawn ends in one of these, however a package came by it. */
function nodeBinding(name: string): object | undefined {
  return attempt(() => (process as unknown as { binding(name: string): object }).binding(name));
}

function replacementsFor(witness: Witness): Replacement[] {
  const all = (holder: object | undefined, keys: string[], apply: AnyFunction): Replacement[] =>
    keys.map((key) => [holder, key, { apply }]);
  const stop = (action: string) => (): never => {
    throw witness.object(action);
  };
  const { now } = Date;
  const files = nodeBinding('fs');
  const usesFiles = Object.keys(files ?? {}).filter((key) => /^[a-z]/.test(key) && !/Module|Package|legacy/.test(key));
  const readsUptime = (fn: unknown, receiver: unknown, args: unknown): unknown => {
    witness.readsUptime = true;
    const time = Reflect.apply(fn as AnyFunction, receiver, args as unknown[]);
    return typeof time === 'number' ? time / 2 : time;
  };
  const { random } = Math;
  const draw = (): number => {
    if (witness.draws++ > MAX_TILTED_DRAWS) return random();
    return random() / 1e6 + (witness.luck === 'low' ? 0 : 1 - 1e-6);
  };
  const { stdout, stderr, hrtime } = globalThis.process ?? {};
  const construct: ProxyHandler<AnyFunction>['construct'] = (type, args, subclass) =>
    Reflect.construct(type, args.length > 0 ? args : [now() + CLOCK_SHIFT], subclass) as object;
  return [
    ...all(Date, ['now'], () => now() + CLOCK_SHIFT),
    [globalThis, 'Date', { construct }],
    ...all(globalThis.performance, ['now'], readsUptime),
    ...all(hrtime, ['bigint'], readsUptime),
    ...all(globalThis.process, ['hrtime', 'uptime'], readsUptime),
    ...all(Math, ['random'], draw),
    ...all(globalThis, ['setTimeout', 'setInterval', 'setImmediate'], stop('start a timer')),
    ...all(globalThis, ['fetch'], stop('use the network')),
    ...all(globalThis.process, ['on', 'once', 'addListener'], stop('listen to the process')),
    ...all(console, ['log', 'info', 'warn', 'error', 'debug', 'trace'], stop('write to the console')),
    ...[stdout, stderr].flatMap((stream) => all(stream, ['write'], stop('write to the console'))),
    ...all(files, usesFiles, stop('use files')),
    ...all(nodeBinding('spawn_sync'), ['spawn'], stop('start a process')),
  ];
}

export function shutOffWorld<T>(witness: Witness, work: () => T): T {
  const undo: (() => void)[] = [];
  let isOver = false;
  try {
    for (const [holder, key, handler] of replacementsFor(witness)) {
      const original: unknown = holder && Reflect.get(holder, key);
      if (!holder || typeof original !== 'function') continue;
      const own = Object.getOwnPropertyDescriptor(holder, key);
      // A package may keep a stand-in, which must then behave as the original does.
      const standIn = new Proxy(original as AnyFunction, {
        apply: (...args) => (isOver || !handler.apply ? Reflect : handler).apply?.(...args),
        construct: (...args) => (isOver || !handler.construct ? Reflect : handler).construct?.(...args),
      });
      const descriptor = { value: standIn, writable: true, configurable: own?.configurable ?? true };
      if (!Reflect.defineProperty(holder, key, descriptor)) continue;
      witness.originals.set(standIn, original);
      undo.push(() => (own ? Reflect.defineProperty(holder, key, own) : Reflect.deleteProperty(holder, key)));
    }
    return work();
  } finally {
    isOver = true;
    for (const restore of undo.reverse()) restore();
  }
}
