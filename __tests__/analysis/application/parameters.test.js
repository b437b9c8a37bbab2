const { testPrograms } = require('./support');

const CONTEXT = `
type Context = { db: Socket; settings: { tax: number; digits: number }; name: string };
const ctx: Context = { db: new Socket(), settings: { tax: 0.25, digits: 1 }, name: 'shop' };`;
const PLAIN = `const row = { a: 1, b: 2 }; type Row = typeof row;`;

testPrograms({
  'this, through a helper': {
    main: `const label = (thing: { name: string }) => '[' + thing.name + ']';
      class Job { link = new Socket(); name = 'nightly'; run() { return pool.run(() => label(this)); } }
      export const main = () => new Job().run();`,
    captures: ['label', 'this.name'],
    leftBehind: ['this.link'],
    warns: [],
  },
  'across files, with a destructured parameter': {
    files: {
      'prices.ts': `const round = ({ settings: { digits } }: any, n: number) => n.toFixed(digits);
        export function gross(n: number, ctx: any) { return round(ctx, n * (1 + ctx.settings.tax)); }`,
    },
    main: `import * as prices from './prices'; ${CONTEXT}
      export const main = () => pool.map([10, 20], (n) => prices.gross(n, ctx));`,
    captures: ['ctx.settings.digits', 'ctx.settings.tax', 'prices.gross', 'round'],
    leftBehind: ['ctx.db', 'ctx.name'],
  },
  'a CommonJS helper': {
    files: { 'util.cjs': `exports.nameOf = function (thing) { return thing.name; };` },
    main: `const util = require('./util.cjs'); ${CONTEXT} export const main = () => pool.run(() => util.nameOf(ctx));`,
  },
  'methods: public, private, static and super': {
    main: `${CONTEXT}
      class Base { tag(c: Context) { return c.name; } }
      class Pricer extends Base {
        link = new Socket();
        own = ctx;
        static digits(c: Context) { return c.settings.digits; }
        #tax(c: Context) { return c.settings.tax; }
        override tag(c: Context) { return super.tag(c) + this.#tax(c) + Pricer.digits(c); }
        all() { return this.tag(this.own); }
      }
      const pricer = new Pricer();
      export const main = () => pool.run(() => [pricer.tag(ctx), pricer.all()]);`,
  },
  'a method that the helper calls on its parameter, with that parameter': {
    main: `const ctx = { db: new Socket(), rate: 2, tools: { twice: (c: any) => c.rate * 2 }, half() { return this.rate / 2; } };
      const both = (c: typeof ctx) => { const { tools } = c; return [tools.twice(c), c.half()]; };
      export const main = () => pool.run(() => both(ctx));`,
  },
  'the override that really runs': {
    main: `${CONTEXT}
      class Plain { show(c: Context) { return c.name; } }
      class Taxed extends Plain { override show(c: Context) { return String(c.settings.tax); } }
      const show = (view: Plain) => pool.run(() => view.show(ctx));
      export const main = async () => [await show(new Plain()), await show(new Taxed())];`,
  },
  'a callee that is only known at run time': {
    main: `${CONTEXT}
      const using = (read: (c: Context) => unknown) => pool.run(() => read(ctx));
      export const main = async () => [await using((c) => c.name), await using((c) => c.settings.tax)];`,
  },
  'recursion over a long list with a socket in each link': {
    main: `type Link = { value: number; db: Socket; next?: Link };
      const db = new Socket();
      let list: Link | undefined;
      for (let value = 0; value < 2000; value++) list = { value, db, next: list };
      const even = (link?: Link): number => (link ? link.value + odd(link.next) : 0);
      function odd(link?: Link): number { return link ? even(link.next) - 1 : 0; }
      export const main = () => pool.run(() => even(list));`,
  },
  'recursion over a cycle': {
    main: `const ring: any = { n: 1, db: new Socket() };
      ring.next = { n: 2, next: ring };
      const sum = function again(link: any, steps: number): number { return steps && link.n + again(link.next, steps - 1); };
      export const main = () => pool.run(() => sum(ring, 5));`,
  },
  'constructors, call, bind and bound functions': {
    main: `${CONTEXT}
      class Tax { rate: number; constructor(c: Context) { this.rate = c.settings.tax; } }
      const digits = (extra: number, c: Context) => c.settings.digits + extra;
      const bound = digits.bind(null, 5);
      const nameOf = (c: Context) => c.name;
      export const main = () => pool.run(() => [new Tax(ctx).rate, bound(ctx), nameOf.call(null, ctx), nameOf.bind(null, ctx)()]);`,
  },
  'helpers within the closure': {
    main: `${CONTEXT} export const main = () => pool.run(() => {
        const tax = (c: Context) => c.settings.tax;
        function name({ name }: Context) { return name; }
        return [tax(ctx), name(ctx), ((c) => c.settings.digits)(ctx)];
      });`,
    captures: ['ctx.name', 'ctx.settings.digits', 'ctx.settings.tax'],
  },
  'a hook that is not there': {
    main: `${CONTEXT} const hooks: { done?: (c: Context) => void } = {};
      export const main = () => pool.run(() => { hooks.done?.(ctx); return ctx.name; });`,
  },
  'a getter runs on the worker, and only when read': {
    main: `const ctx = { db: new Socket(), n: 1, get broken(): number { throw new Error('early'); } };
      const read = (c: typeof ctx, deep: boolean) => (deep ? c.broken : c.n);
      export const main = () => pool.run(() => read(ctx, false));`,
  },
  'a write through the parameter is warned of': {
    main: `const state = { db: new Socket(), count: 0 };
      const bump = (s: typeof state) => ++s.count;
      export const main = () => pool.run(() => [bump(state), bump(state), state.count]);`,
    warns: ['worker-local-write'],
  },
  'every way to escape': {
    main: `const make = () => ({ a: 1, b: 2 });
      const [r1, r2, r3, r4, r5, r6, r7, r8, r9] = Array.from({ length: 9 }, make);
      const returns = (o: any) => o;
      const rest = (...all: any[]) => Object.keys(all[0]);
      function viaArguments(o: any) { return o.a + arguments[0].b; }
      const others = ({ a, ...more }: any) => [a, more];
      const reassigns = (o: any) => { o = o || {}; return o.b; };
      class Keeps { constructor(public o: any) {} }
      const computed = (o: any, key: string) => o[key];
      const second = (_: any, o: any) => o.b;
      const later = (o: any) => () => ({ ...o });
      export const main = () => pool.run(() => [returns(r1), rest(r2), viaArguments(r3), others(r4), reassigns(r5),
        new Keeps(r6).o, computed(r7, 'b'), (second as any)(...[0], r8), later(r9)()]);`,
  },
  'a callee that shipped code replaces': {
    main: `const make = () => ({ a: 1, b: 2 });
      const [r1, r2, r3, r4] = Array.from({ length: 4 }, make);
      const getB = (o: any) => o.b;
      let read = (o: any) => o.a;
      const tools = { read: (o: any) => o.a };
      const nested = { tools: { read: (o: any) => o.a } };
      class Holder { read = (o: any) => o.a; swap() { this.read = getB; } }
      const holder = new Holder();
      function swap() { read = getB; tools.read = getB; nested.tools = { read: getB }; [holder].forEach((it) => it.swap()); }
      export const main = () => pool.run(() => { swap(); return [read(r1), tools.read(r2), nested.tools.read(r3), holder.read(r4)]; });`,
  },
  'a callee that the sender replaced, or that a getter gives': {
    main: `${PLAIN} const other = { ...row };
      const tools = { read: (o: Row) => o.a, get pick() { return (o: Row) => o.b; } };
      tools.read = (o) => o.b;
      export const main = () => pool.run(() => [tools.read(row), tools.pick(other)]);`,
  },
  'a helper that uses the socket': {
    main: `${CONTEXT} const send = (c: Context) => c.db.listenerCount('end'); const outer = (c: Context) => send(c);
      export const main = () => pool.run(() => outer(ctx));`,
    rejects: /unserializable-capture[^]*outer.*send.*ctx\.db/s,
  },
  'a helper that lets it escape': {
    main: `${CONTEXT} const keys = (c: Context) => Object.keys(c); export const main = () => pool.run(() => keys(ctx));`,
    rejects: /unserializable-capture[^]*ctx [^]*→ \.db /,
  },
  "a built-in's method": {
    main: `${CONTEXT} const list: Context[] = []; export const main = () => pool.run(() => list.concat(ctx).length);`,
    rejects: /unserializable-capture[^]*ctx [^]*→ \.db /,
  },
  'this escapes in the helper': {
    main: `const show = (thing: object) => JSON.stringify(thing);
      class Job { name = 'a'; run() { return pool.run(() => show(this)); } }
      export const main = () => new Job().run();`,
    warns: ['whole-object-capture'],
  },
  'an unknown callee that lets it escape': {
    main: `${CONTEXT} const readers = [(c: Context) => Object.keys(c)];
      export const main = () => { const [read] = readers; return pool.run(() => read(ctx)); };`,
    refuses: /^threw unserializable-capture: `ctx\.db`/,
  },
});
