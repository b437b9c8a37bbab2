import { posix } from 'node:path';
import { codec, enclose, perWorker, type Shippable } from 'enclose-ts';
import { Meter, shout } from 'shout';
import { createData, describeData } from './data';
import { Amount, Money, Point } from './money';

export type Ship = (name: string, fn: Shippable<() => unknown>) => Promise<void>;

class Rotator {
  private log = process.stdout;

  constructor(
    private by: number,
    private tag: string,
  ) {}

  rotate(word: string): string {
    return word.slice(this.by) + word.slice(0, this.by);
  }

  run(ship: Ship, words: string[]): Promise<void> {
    return ship('fields', () => words.map((word) => this.tag + this.rotate(word)));
  }
}

function unchanged(_target: object, _key: string, descriptor: PropertyDescriptor): PropertyDescriptor {
  return descriptor;
}

class Greeter {
  greeting = 'hello';

  @unchanged
  greet(name: string): string {
    return `${this.greeting} ${name}`;
  }
}

codec(
  Meter,
  (meter) => meter.length(),
  (length) => new Meter(length),
);

function scale(this: { factor: number }, n: number): number {
  return this.factor * n;
}

function* countTo(end: number): Generator<number> {
  for (let n = 1; n <= end; n++) yield n;
}

const table = perWorker(() => ({ squares: [0, 1, 4] }));
const halve = enclose((n: number) => n / 2);

export async function runCases(ship: Ship): Promise<void> {
  await new Rotator(1, '>').run(ship, ['abc', 'de']);

  const data = createData();
  await ship('data', () => describeData(data));

  const prices = [new Money(250)];
  await ship('classes', () => ({
    prices: [...prices, new Money(5)].map((it) => [it instanceof Amount, it.describe(), it.multiples()]),
    norm: new Point(3, 4).norm(),
  }));

  const greeter = new Greeter();
  await ship('decorated', () => greeter.greet('you'));

  let count = 0;
  const increment = () => ++count;
  const triple = scale.bind({ factor: 3 });
  await ship('functions', () => [increment(), increment(), count, triple(halve(4)), triple.name, [...countTo(3)]]);

  const key = ['dou', 'ble'].join('');
  const extra: object = { unit: 'cm' };
  const literal = {
    size: 4,
    get area(): number {
      return this.size ** 2;
    },
    [key](n: number) {
      return 2 * n;
    },
    [`${key}d`]: (n: number) => 4 * n,
    ...extra,
  };
  await ship('literals', () => {
    const members = literal as unknown as Record<string, (n: number) => number>;
    return [Object.keys(literal), literal.area, members[key](1), members[`${key}d`](1), members[`${key}d`].name];
  });

  const helpers = { shout, platform: require('node:os').platform as () => string };
  await ship('imports', async () => [
    shout('named'),
    helpers.shout('held'),
    typeof helpers.platform(),
    posix.basename('a/b'),
    (await import('node:querystring')).escape('a b'),
    require('node:util').format('%d', 7),
  ]);

  const meter = new Meter(12);
  await ship('codec', () => [meter instanceof Meter, meter.length()]);

  await ship('per-worker', () => [table.get().squares, table.get() === table.get()]);
}
