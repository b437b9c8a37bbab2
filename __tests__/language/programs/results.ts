// Instances with private members, made or changed on a worker, and used on the sender.
import { check, run } from 'harness';

let effects = 0;
const count = (): number => ++effects;

/** Gives the result of a call, and fails if it ran code of the class on the sender more often than a local call does. */
async function withoutRepeats<T>(call: () => Promise<T>): Promise<T> {
  const before = effects;
  const pending = call();
  const atTheCall = effects;
  const result = await pending;
  if (effects !== atTheCall) throw new Error(`${effects - before} effects`);
  return result;
}

class Money {
  static #made = 0;
  #cents: number;
  #tag = count() > 0;
  notes: string[] = [];
  unit = ['c', count()][0];

  constructor(
    { cents }: { cents: number },
    [first, ...rest]: string[] = [String(count() && 'default')],
    readonly currency = count() && 'EUR',
  ) {
    if (typeof cents !== 'number') throw new TypeError('cents');
    this.#cents = cents;
    this.notes.push(first, ...rest);
    Money.#made += count();
  }

  get #euros(): number {
    return this.#cents / 100;
  }

  #times(factor: number): number {
    return this.#cents * factor;
  }

  add(other: Money): number {
    return this.#cents + other.#cents;
  }

  raise(): this {
    this.#cents++;
    return this;
  }

  describe(): unknown[] {
    return [this.#euros, this.#times(2), this.#tag, Object.entries(this), Money.#made > 0];
  }

  static is(value: object): boolean {
    return #cents in value;
  }
}

const seen = (money: Money) => [money instanceof Money, Money.is(money), money.constructor === Money, money.describe()];

check('a result with private members is an instance of the class of the sender', async () => {
  const own = new Money({ cents: 1 });
  const made = await withoutRepeats(() => run(() => new Money({ cents: 250 })));
  return [seen(made), own.add(made), made.add(own), made.raise().describe()];
});

check('an instance that goes to a worker and back, and goes again', async () => {
  const money = new Money({ cents: 5 }, ['a', 'b']);
  Reflect.deleteProperty(money, 'unit');
  const once = await withoutRepeats(() => run((it: Money) => it.raise(), money));
  const twice = await run(() => Object.freeze(once.raise()) as Money);
  return [seen(twice), Object.isFrozen(twice)];
});

class Priced extends Money {
  #label: string;
  kind = `priced ${count() > 0}`;

  constructor(cents: number, ...labels: string[]) {
    super({ cents: cents + 0 * count() }, ...[labels.map((it) => it.toUpperCase())]);
    this.#label = labels.join();
    count();
  }

  label(): string {
    return this.#label;
  }
}

class Plain extends Priced {}

check('subclasses, with and without private members of their own', async () => {
  const made = await withoutRepeats(() => run(() => [new Priced(1, 'a', 'b'), new Plain(2, 'c')]));
  return made.map((it) => [it instanceof Priced, it instanceof Plain, Money.is(it), it.label(), it.describe()]);
});

class Named {
  constructor() {
    count();
  }
  set name(value: string) {
    count();
    Object.defineProperty(this, 'name', { value, writable: true, enumerable: true, configurable: true });
  }
}

class Account extends Named {
  #balance = 7;
  // prettier-ignore
  constructor(public owner: string) {
    super()
    this.name = owner;
  }
  balance(): number {
    return this.#balance;
  }
}

check('the constructor of a parent with no private members does not run', async () => {
  const made = await withoutRepeats(() => run(() => new Account('ann')));
  return [made instanceof Account, made.balance(), Object.entries(made), Object.getPrototypeOf(Account) === Named];
});

class QuotaError extends RangeError {
  override name = 'QuotaError';
  #limit: number;
  constructor(limit: number) {
    super(`over ${limit.toFixed(1)}`);
    this.#limit = limit;
  }
  get limit(): number {
    return this.#limit;
  }
}

check('an error with private members that is thrown', async () => {
  const error = await run(() => {
    throw new QuotaError(3);
  }).catch((thrown) => thrown);
  return [error instanceof QuotaError, error instanceof RangeError, error.limit, error.name, error.message];
});

class Chain {
  #next?: Chain;
  #shared: object;
  constructor(shared: object) {
    this.#shared = shared;
  }
  link(next: Chain): this {
    this.#next = next;
    return this;
  }
  next(): Chain {
    return this.#next!;
  }
  shared(): object {
    return this.#shared;
  }
}

check('cycles and shared objects within private fields', async () => {
  const ring = await run(() => {
    const shared = new Map([[1, new Money({ cents: 3 })]]);
    const first = new Chain(shared);
    return first.link(new Chain(shared).link(first));
  });
  const money = (ring.shared() as Map<number, Money>).get(1)!;
  return [
    ring.next() instanceof Chain,
    ring.next().next() === ring,
    ring.shared() === ring.next().shared(),
    seen(money),
  ];
});

class Counter {
  static #step = 2;
  #count = 0;
  #double(): number {
    return 2 * this.#count;
  }
  set #total(value: number) {
    this.#count = value;
  }
  tick = (): number => {
    this.#total = this.#count + Counter.#step;
    return this.#double();
  };
  read = this.current.bind(this);
  current(): number {
    return this.#count;
  }
}

check('functions that an instance holds share its private members with its methods', async () => {
  const counter = new Counter();
  const back = await run(() => (counter.tick(), counter));
  const ticks = [back.tick(), back.read(), back.current()];
  return [back instanceof Counter, ticks, await run(() => [back.tick(), back.read(), back.current()])];
});

const stamped = <T extends new (...args: never[]) => object>(Base: T, mark: string) =>
  class extends (Base as unknown as typeof Chain) {
    #mark = mark;
    marks(): string[] {
      return [this.#mark, ...((Base.prototype as { marks?(): string[] }).marks?.call(this) ?? [])];
    }
  };
const Twice = stamped(stamped(Chain, 'inner'), 'outer');

check('a mixin that is applied twice', async () => {
  const made = await run(() => new Twice({}));
  return [made instanceof Twice, made.marks(), made.shared()];
});

class Frozen extends Named {
  #value = 1;
  value(): number {
    return this.#value;
  }
}
Object.freeze(Frozen);

check('a class that cannot be run for a blank comes back as a copy, with a warning', async () => {
  const made = await run(() => [new Frozen(), new Frozen()]);
  return made.map((it) => it.value());
});
