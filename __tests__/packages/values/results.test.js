// What comes back from a pool: functions that a worker made, and instances with a user's codec.
const { buildPrograms } = require('../programs');

/** Each case is a closure, and what to do with its result. The pool's answer must be that of a call in place. */
const CASES = {
  'an arrow with its captures': [
    `() => { const base = offset * 2; return (n: number) => n + base + offset; }`,
    `[it(1), it.length]`,
  ],
  "a helper's closure": [`() => [adder(1), adder(2)]`, `it.map((add) => add(10))`],
  'functions that share a variable': [
    `() => [0, 0].map((count) => ({ next: () => ++count, read() { return count; }, get twice() { return count * 2; } }))`,
    `[it[0].next(), it[0].next(), it[0].read(), it[0].twice, it[1].read(), it[0].next.name]`,
  ],
  'declarations that call each other': [
    `async () => { function even(n: number): boolean { return n === 0 || odd(n - 1); } function odd(n: number): boolean { return n !== 0 && even(n - 1); } return even; }`,
    `[it(4), it(7), it.name]`,
  ],
  'a function with an import and a value type': [
    `() => { const rate = new Decimal('0.1'); return (n: number) => Decimal.max(rate.times(n), 0).toString(); }`,
    `it(3)`,
  ],
  'a function that reads a reassigned variable': [`() => () => level + 1`, `it()`],
  'a function in a result of type any': [
    `(): any => { const base = 3; return { add: (n: number) => n + base }; }`,
    `it.add(1)`,
  ],
  'an instance with an arrow in a field': [
    `() => new Counter(2)`,
    `[it instanceof Counter, it.next(), it.next(), it.count]`,
  ],
  "zod's failure": [
    `() => [z.object({ id: z.number() }).safeParse({}), z3.number().safeParse('') as any]`,
    `it.map(({ success, error }) => [success, error.message, error.flatten(), error instanceof z.ZodError, error instanceof z3.ZodError, error instanceof Error])`,
  ],
  'a new instance with private state and a codec': [
    `() => [new Secret('a')]`,
    `[it[0] instanceof Secret, it[0].reveal()]`,
  ],
  'a captured instance with a codec': [`() => ({ kept })`, `[it.kept instanceof Secret, it.kept.reveal()]`],
  "a platform's class with a codec": [
    `() => new MIMEType('text/html; charset=utf-8')`,
    `[it instanceof MIMEType, it.essence]`,
  ],
  'a codec whose encode cannot travel': [`() => new Tag('x')`, `[it instanceof Tag, it.name]`],
};

const PROGRAM = `
  import { MIMEType } from 'node:util';
  import Decimal from 'decimal.js';
  import { z } from 'zod';
  import { z as z3 } from 'zod/v3';
  import { codec } from 'enclose-ts';
  import { createPool } from 'enclose-ts/threads';

  const offset = 4;
  let level = 1;
  level++;
  const adder = (a: number) => (b: number) => a + b;
  class Counter {
    constructor(public count: number) {}
    next = () => ++this.count;
  }
  class Secret {
    #text: string;
    timer = setTimeout(() => {});
    constructor(text: string) { this.#text = text; }
    reveal() { return this.#text; }
  }
  codec(Secret, (secret) => secret.reveal(), (text) => new Secret(text));
  codec(MIMEType, (type) => String(type), (text) => new MIMEType(text));
  const audit: any = setTimeout(() => {});
  class Tag { constructor(readonly name: string) {} }
  codec(Tag, (tag) => (audit.refresh(), tag.name), (name) => new Tag(name));
  const kept = new Secret('b');

  class Scaler {
    factor = 3;
    make(pool: ReturnType<typeof createPool>) { return pool.run(() => (n: number) => n * this.factor); }
  }

  export async function main() {
    const pool = createPool({ threads: 1 });
    const outcomes: Record<string, unknown> = {};
    ${Object.entries(CASES)
      .map(
        ([name, [closure, use]]) => `outcomes[${JSON.stringify(name)}] = {
          local: await Promise.resolve((${closure})()).then((it) => ${use}),
          shipped: await pool.run(${closure}).then((it) => ${use}).catch((error) => error.stack),
        };`,
      )
      .join('\n')}
    outcomes.method = (await new Scaler().make(pool))(5);
    outcomes.mapped = (await pool.map([kept, new Secret('c')], (it) => new Secret(it.reveal() + '!'))).map((it) => it instanceof Secret && it.reveal());
    outcomes.thrown = await pool.run(() => z.number().parse('')).catch((error) => error instanceof z.ZodError && error.issues[0].code);
    await pool.close();
    return outcomes;
  }`;

describe.each(['babel', 'typescript'])('with %s', (host) => {
  let outcomes;
  beforeAll(() => {
    const built = buildPrograms({ results: PROGRAM }, { host });
    const { value, error } = built.shipped('results');
    built.remove();
    expect([built.errors, error]).toEqual([{}, undefined]);
    outcomes = value;
  });

  test.each(Object.keys(CASES))('%s comes back', (name) => {
    expect(outcomes[name].shipped).toEqual(outcomes[name].local);
  });

  test("an arrow keeps its method's this", () => expect(outcomes.method).toBe(15));

  test("zod's error is thrown as itself", () => expect(outcomes.thrown).toBe('invalid_type'));

  test('map sends instances with a codec both ways', () => expect(outcomes.mapped).toEqual(['b!', 'c!']));
});
