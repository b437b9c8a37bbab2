// What standard decorators add to the constructor of a class, in a form that can travel with it.
import { DEFINITION_VERSION, type FunctionDefinition } from '../../format/definition';
import { store, type AnyFunction } from '../../marking/store';

/** A shipped constructor calls `start`, and `value` and `finish` for each decorated field. */
export interface Initialisers {
  ofMethods: AnyFunction[];
  ofFields: Map<unknown, { values: AnyFunction[]; extras: AnyFunction[] }>;
  start(instance: object): void;
  value(instance: object, key: string, value: unknown): unknown;
  finish(instance: object, key: string): void;
}

/** A method that only ever runs on a worker. */
function shipped(code: string): () => never {
  const definition: FunctionDefinition = {
    at: '',
    label: '',
    form: 'function',
    code,
    captures: [],
    this: { whole: true },
  };
  const method = (): never => {
    throw new Error('Only a shipped constructor calls this.');
  };
  store.stamp(method, JSON.stringify({ v: DEFINITION_VERSION, ...definition }));
  return method;
}

const METHODS = {
  start: shipped('function (self) { for (const run of this.ofMethods) run.call(self); }'),
  value: shipped(
    'function (self, key, value) { return this.ofFields.get(key).values.reduce((last, run) => run.call(self, last), value); }',
  ),
  finish: shipped('function (self, key) { for (const run of this.ofFields.get(key).extras) run.call(self); }'),
};

export const createInitialisers = (): Initialisers => ({ ofMethods: [], ofFields: new Map(), ...METHODS });

interface Context {
  kind: string;
  name: unknown;
  addInitializer(run: AnyFunction): void;
}

/** Applies a standard decorator of an instance member, and notes what it adds. */
export function applyNoting(
  initialisers: Initialisers,
  context: Context,
  apply: (context: Context) => unknown,
): unknown {
  const { ofMethods, ofFields } = initialisers;
  if (context.kind === 'field' && !ofFields.has(context.name)) ofFields.set(context.name, { values: [], extras: [] });
  const field = context.kind === 'field' ? ofFields.get(context.name) : undefined;
  const result = apply({
    ...context,
    addInitializer(run) {
      context.addInitializer(run);
      (field?.extras ?? ofMethods).push(run);
    },
  });
  // The decorator that is written first is applied last, and its initialiser runs first.
  if (typeof result === 'function') field?.values.unshift(result as AnyFunction);
  return result;
}
