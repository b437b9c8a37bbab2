// The sender's record of the calls that made and changed packages' values. Every copy of this package shares it.
import { isObject, sharedValue } from '../marking/store';
import { journal } from './setup';
import type { Site, Source } from '../format/recipe-site';

export type Primitive = undefined | null | boolean | number | bigint | string | symbol;

/** An argument as it was at the call. */
export type Argument = Primitive | Held;

export interface Held {
  live: object;
  /** Only data is copied. Anything else is held as it is. */
  form?: 'object' | 'bare' | 'array' | 'map' | 'set' | 'date' | 'regexp' | 'bytes';
  /** The elements; a map's keys and values; a date's time; a pattern's source and flags; a copy of the bytes. */
  items?: Argument[];
  properties?: HeldProperty[];
}

export interface HeldProperty {
  key: string | symbol;
  enumerable: boolean;
  value?: Argument;
  accessor?: [get: Argument, set: Argument];
}

/** `target.path(…args)`, `new target.path(…args)`, or the read of `target.path`. */
export interface Step {
  kind: 'call' | 'new' | 'read';
  site: Site;
  source: Source;
  order: number;
  /** The version that its package's set-up had. */
  setup: number;
  target: object;
  path: string[];
  args: Argument[];
  /** The recorded values among the target and the arguments. */
  involves: Made[];
  result?: Made;
  /** It gave a promise. */
  isAsync?: boolean;
  /** Says whether the callbacks that it runs once would now read other values. */
  hasMovedOn?: () => boolean;
  /** Its result was dropped, or was its receiver. */
  configures?: boolean;
  /** The call whose callback made this one. Making that again makes this again. */
  within?: Step;
}

export interface Made {
  value: object;
  step: Step;
  isImmutable: boolean;
  /** The value of which this is a part. That keeps the uses of both. */
  owner?: Made;
  uses: Step[];
  /** What the uses hold, in values: of those that configure it, and of the others. */
  spent: [number, number];
  /** The project has assigned to a property of it. */
  isTouched?: true;
}

interface Log {
  made: WeakMap<object, Made>;
  count: number;
  running?: Step;
  /** While the sender builds a value again. */
  isPaused?: boolean;
  /** Counts the values that became `isTouched`. */
  touches: number;
}

export const log: Log = sharedValue('enclose-ts.recipes.1', () => ({ made: new WeakMap(), count: 0, touches: 0 }));

export const madeOf = (value: unknown): Made | undefined => (isObject(value) ? log.made.get(value) : undefined);

/** It changes with each piece of set-up that may change what the package's calls make. */
export const setupVersionOf = (source: Source): number =>
  source.lateSetup ? 0 : (journal.histories.get(source.package)?.version ?? 0);

/** Past this, a value's further uses are not recorded. `pack` then finds that it cannot be built again, if they matter. */
export const MAX_SPENT_ON_USES = 50_000;
