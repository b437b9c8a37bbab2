// The symbols that the project made. Only those can be made anew on a worker: a package would not know the copy of its own.
import { randomId } from './random-id';
import { sharedValue } from './store';

/** Each has an id from its first journey on, by which every thread keeps one symbol for it. */
interface Symbols {
  ids: { get(symbol: symbol): string | undefined; set(symbol: symbol, id: string): unknown };
  byId: Map<string, { deref(): symbol | undefined }>;
  /** Absent where symbols cannot be held weakly. */
  collected?: FinalizationRegistry<string>;
}

const NOT_SENT = '';

function createSymbols(): Symbols {
  const byId: Symbols['byId'] = new Map();
  try {
    const ids = new WeakMap<symbol, string>([[Symbol(), NOT_SENT]]);
    return { ids, byId, collected: new FinalizationRegistry((id) => byId.get(id)?.deref() ?? byId.delete(id)) };
  } catch {
    return { ids: new Map(), byId };
  }
}

let shared: Symbols | undefined;
const symbols = (): Symbols => (shared ??= sharedValue('enclose-ts.symbols.1', createSymbols));

function identify(symbol: symbol, id: string): void {
  const { ids, byId, collected } = symbols();
  ids.set(symbol, id);
  byId.set(id, collected ? new WeakRef(symbol) : { deref: () => symbol });
  collected?.register(symbol, id);
}

export function noteSymbol(symbol: unknown): void {
  if (typeof symbol === 'symbol') symbols().ids.set(symbol, NOT_SENT);
}

export const isProjectSymbol = (key: string | symbol): boolean =>
  typeof key === 'symbol' && symbols().ids.get(key) !== undefined;

/** Nothing, unless the project made it. */
export function idOfSymbol(symbol: symbol): string | undefined {
  const { ids } = symbols();
  if (ids.get(symbol) === NOT_SENT) identify(symbol, randomId());
  return ids.get(symbol);
}

/** This thread's symbol for an id: on the sender, the original. */
export function receiveSymbol(id: string, description: string | undefined): symbol {
  let symbol = symbols().byId.get(id)?.deref();
  if (!symbol) identify((symbol = Symbol(description)), id);
  return symbol;
}
