// A perWorker value outlives the payload that built it. The pool has one thread, so each call after the first meets it.
import { perWorker } from 'enclose-ts';
import { check, evaluate, run } from 'harness';

class NotFound extends Error {}
class Store {
  find(): never {
    throw new NotFound('missing');
  }
  accepts(value: unknown): boolean {
    return value instanceof Entry;
  }
}
class CachedStore extends Store {}
class Entry {
  constructor(readonly key: string) {}
}

const thrice = async <T>(call: () => Promise<T>): Promise<T[]> => [await call(), await call(), await call()];

function testsOf(store: Store): boolean[] {
  class Local extends Store {}
  const others = [{}, null, 1, Object.create(null), new Entry('a')].map((it) => it instanceof Store);
  return [
    store instanceof Store,
    store instanceof CachedStore,
    store instanceof Entry,
    store instanceof Local,
    ...others,
  ];
}

check('a perWorker value is an instance of the class of a later payload', () => {
  const store = perWorker(() => new CachedStore());
  return thrice(() => run(() => [testsOf(store.get()), new Store() instanceof CachedStore]));
});

check('so it is for an engine that takes source', () => {
  const store = perWorker(() => new CachedStore());
  return thrice(() => evaluate(() => testsOf(store.get())));
});

check('a perWorker value knows the instances of a later payload', () => {
  const store = perWorker(() => new Store());
  return thrice(() => run((entry: Entry) => [store.get().accepts(entry), store.get().accepts({})], new Entry('a')));
});

check('what a perWorker value throws is caught by its class, on the worker and on the sender', () => {
  const store = perWorker(() => new Store());
  const catching = () => {
    try {
      return store.get().find();
    } catch (error) {
      return error instanceof NotFound;
    }
  };
  return thrice(async () => [
    await run(catching),
    await run(() => store.get().find()).catch((it) => it instanceof NotFound),
  ]);
});

check('what an earlier call left in a perWorker cache', () => {
  const cache = perWorker(() => new Map<string, Entry>());
  return thrice(async () => {
    const [isEntry, entry] = await run(() => {
      if (!cache.get().has('a')) cache.get().set('a', new Entry('a'));
      return [cache.get().get('a') instanceof Entry, cache.get().get('a')] as const;
    });
    return [isEntry, entry instanceof Entry, entry];
  });
});

check('two classes of one definition stay apart', () => {
  const define = () => class {};
  const [One, Other] = [define(), define()];
  const value = perWorker(() => new One());
  return thrice(() => run(() => [value.get() instanceof One, value.get() instanceof Other]));
});

class Even {
  static [Symbol.hasInstance](value: unknown): boolean {
    return value === 2;
  }
}

check('a class that decides instanceof for itself still does', () => {
  const value = perWorker(() => new Even());
  return thrice(() => run(() => [value.get(), 2].map((it) => it instanceof Even)));
});

let rate = 1;

class Amount {
  static #zero = 0;
  #cents: number;
  constructor(cents: number) {
    this.#cents = cents + Amount.#zero;
  }
  #scaled(): number {
    return this.#cents * rate;
  }
  plus(other: Amount): Amount {
    return new Amount(this.#cents + other.#cents);
  }
  scaled(): number {
    return this.#scaled();
  }
  static centsOf(value: Amount): number | undefined {
    return #cents in value ? value.#cents : undefined;
  }
}

check('private members hold between a perWorker value and a later payload', () => {
  const fee = perWorker(() => new Amount(5));
  return thrice(async () => {
    const [cents, ...amounts] = await run(() => {
      const own = new Amount(1);
      return [Amount.centsOf(fee.get()), own.plus(fee.get()), fee.get().plus(own), fee.get()] as const;
    });
    return [cents, amounts.map((it) => [it instanceof Amount, Amount.centsOf(it)])];
  });
});

check('each payload keeps its own captures in private methods', () => {
  const fee = perWorker(() => new Amount(5));
  rate = 1;
  return thrice(() => (rate++, run(() => [fee.get() instanceof Amount, new Amount(10).scaled()])));
});
