// Methods that a package has bound to their object travel as if the project had bound them.
const { buildPrograms, expectLocalResult } = require('../programs');

const program = (text) => `
  import { Socket } from 'node:net';
  import autoBind from 'auto-bind';
  import { remote } from '../remote';
  class Pricer {
    rate = 3;
    constructor() { autoBind(this); }
    price(n: number) { return this.round(n * this.rate); }
    round(n: number) { return Math.round(n); }
  }
  class Connected extends Pricer {
    link: any = [new Socket()].pop();
    describe() { return String(this.link); }
  }
  ${text}`;

const PROGRAMS = {
  'called-beside-a-socket': program(`
    const pricer = new Connected();
    export const main = () => remote(() => pricer.price(1.5));`),
  'passed-on': program(`
    const pricer = new Connected();
    export const main = () => remote(() => [1, 2].map(pricer.price));`),
  'given-to-the-operator': program(`
    class Job extends Connected {
      plus(n: number) { return n + this.rate; }
      run() { return Promise.all([remote(this.price, 2), remote(this.plus, 2)]); }
    }
    export const main = () => new Job().run();`),
  'bound-in-a-loop': program(`
    class Job {
      link = new Socket();
      rate = 4;
      constructor() { for (const name of ['price'] as const) this[name] = this[name].bind(this); }
      price(n: number) { return n * this.rate; }
    }
    export const main = () => remote(new Job().price, 2);`),
  'taken-off-its-object': program(`
    const pricer = new Connected();
    const { price } = pricer;
    pricer.rate = 5;
    export const main = () => remote(() => price(2));`),
  'bound-twice': program(`
    class Doubler extends Connected {
      constructor() { super(); autoBind(this); }
      override round(n: number) { return 2 * super.round(n); }
    }
    const pricer = new Doubler();
    export const main = () => remote(() => [pricer.price(1.5), pricer.price.name, pricer.price.length]);`),
  'in-a-whole-instance': program(`
    export const main = () => remote((pricers: Pricer[]) => pricers.map((it) => {
      const { price } = it;
      it.rate += 1;
      return [price(2), Object.keys(it)];
    }), [new Pricer(), new Pricer()]);`),
};

let built;
beforeAll(() => {
  const needsSocket = program(`
    const pricer: any = new Connected();
    export const main = () => remote(() => pricer.describe());`);
  built = buildPrograms({ ...PROGRAMS, 'needs-the-socket': needsSocket });
});
afterAll(() => built.remove());

test.each(Object.keys(PROGRAMS))('%s gives the local result', (name) => {
  expectLocalResult(built, name);
});

test('what such a method needs is still checked', () => {
  const { error } = built.shipped('needs-the-socket');
  expect(error).toMatchObject({ code: 'unserializable-capture', onWorker: undefined });
  expect(error.message).toMatch(/link.* Socket/);
});
