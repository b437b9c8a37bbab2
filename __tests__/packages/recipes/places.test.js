// Wherever a value is made and however it is imported, its recipe is recorded.
const { expectLocalResult } = require('../programs');
const { buildRecipes } = require('./support');

const PROGRAMS = {
  'field-beside-a-socket': `
    import { Socket } from 'node:net';
    import Ajv from 'ajv';
    import _ from 'lodash';
    import MarkdownIt from 'markdown-it';
    class Site {
      private socket = new Socket();
      #md: MarkdownIt;
      private valid = new Ajv().compile({ type: 'string' });
      private twice = _.memoize(function (this: Site, n: number) { return n * this.factor; });
      factor = 2;
      constructor(breaks: boolean) { this.#md = new MarkdownIt({ breaks }); this.#md.disable('emphasis'); }
      render() { return remote(() => [this.#md.render('*a*\\nb'), this.valid(1), this.twice(4)]); }
    }
    export const main = async () => [await new Site(true).render(), await new Site(false).render()];`,
  'local-from-a-factory': `
    import picomatch from 'picomatch';
    const matcherFor = (extension: string) => picomatch('*.' + extension);
    export function main() {
      const matchers = ['ts', 'md'].map(matcherFor);
      return remote(() => matchers.map((matches) => matches('a.md')));
    }`,
  'other-files': {
    'z.ts': `export { z } from 'zod';`,
    'schemas.ts': `
      import { z } from './z';
      export const Sku = z.string().refine((text) => text.startsWith('A-'));
      export default z.object({ sku: Sku, count: z.coerce.number().max(10) });`,
    'main.ts': `
      import { remote } from '../remote';
      import Order, * as schemas from './schemas';
      export const main = () => remote(() => [Order.parse({ sku: 'A-1', count: '2' }), Order.shape.sku === schemas.Sku]);`,
  },
  'in-the-projects-objects': `
    import * as z from 'zod';
    class Route { constructor(readonly body: z.ZodType) {} accepts(value: unknown) { return this.body.safeParse(value).success; } }
    const routes = new Map([['count', new Route(z.number())], ['name', new Route(z.string())]]);
    const forms = { list: [z.boolean()] };
    export const main = () => remote((name: string) => [routes.get(name)!.accepts(1), forms.list[0].parse(true)], 'name');`,
  'as-an-argument': `
    import { z } from 'zod';
    export const main = () => remote((schema: z.ZodNumber) => schema.safeParse(1).success, z.number().min(2));`,
  'recursive-schema': `
    import { z } from 'zod';
    const Lazy: z.ZodType = z.lazy(() => z.object({ children: z.array(Lazy) }));
    const Tree = z.object({ get children() { return z.array(Tree); } });
    export const main = () => remote(() => [Lazy, Tree].map((it) => it.safeParse({ children: [{ children: [1] }] }).success));`,
  'project-class-in-a-schema': `
    import { z } from 'zod';
    class Money { constructor(readonly cents: number) {} }
    const Price = z.number().transform((n) => new Money(n * 100)).pipe(z.instanceof(Money));
    export const main = () => remote(() => Price.parse(2) instanceof Money);`,
  'wrapped-functions': `
    import memoize from 'lodash/memoize';
    import { promisify } from 'node:util';
    import { gunzipSync, gzip } from 'node:zlib';
    const fib: (n: number) => number = memoize((n: number) => (n < 2 ? n : fib(n - 1) + fib(n - 2)));
    const compress = promisify(gzip);
    export const main = () => (fib(20), remote(async () => gunzipSync(await compress(String(fib(60)))).toString()));`,
  'plug-ins-and-assignments': `
    import MarkdownIt from 'markdown-it';
    const md = new MarkdownIt();
    const shout = (it: MarkdownIt, mark: string) => { it.renderer.rules.hr = () => mark; };
    md.use(shout, '!');
    md.inline.ruler.disable('backticks');
    const fence = md.renderer.rules.fence!;
    md.renderer.rules.fence = (...args) => '<figure>' + fence(...args) + md.utils.escapeHtml('<');
    md.options.xhtmlOut = true;
    export const main = () => remote(() => md.render('---\\n\\n\`a\`  \\nb\\n\\n~~~\\nx\\n~~~'));`,
  'part-and-whole': `
    import MarkdownIt from 'markdown-it';
    const md = new MarkdownIt();
    const { options } = md;
    const breakLines = () => { options.breaks = true; };
    export const main = () => remote(() => (breakLines(), md.render('a\\nb')));`,
  'two-validators-of-one-instance': `
    import Ajv from 'ajv';
    const ajv = new Ajv();
    const isText = ajv.compile({ type: 'string' });
    ajv.addFormat('upper', (text: string) => text === text.toUpperCase());
    const isUpper = ajv.compile({ type: 'string', format: 'upper' });
    isUpper('no');
    isText(1);
    export const main = () => remote(() => [isUpper.errors?.[0].keyword, isUpper('AB')]);`,
  'patterns-tags-and-optional-calls': `
    import { pair, tag, Vault } from 'gadgets';
    const [get, set] = pair();
    set(4);
    const text = tag\`a\\n\${1}\`;
    const vault = new Vault;
    vault?.add(2)?.add(3);
    export const main = () => remote(() => { set(get() + 1); return [get(), text(), vault.total()]; });`,
  commonjs: {
    'rules.js': `
      const Joi = require('joi');
      const { compile } = require('path-to-regexp');
      const make = require('picomatch');
      exports.name = Joi.string().min(3);
      exports.link = compile('/users/:id');
      exports.isText = make('*.txt');
      exports.add = require('lodash').curry((a, b) => a + b)(1);`,
    'main.js': `
      const { remote } = require('../remote');
      const rules = require('./rules');
      exports.main = () => remote(() => [!!rules.name.validate('x').error, rules.link({ id: '1' }), rules.isText('a.txt'), rules.add(2)]);`,
  },
  'export-under-another-name': `
    import * as v from 'valibot';
    import _ from 'lodash';
    const { object, string } = v;
    const template = _.template;
    const Name = object({ name: string() });
    const greet = template('Hi <%= name %>');
    export const main = () => remote(() => greet(v.parse(Name, { name: 'Ada' })));`,
  'data-from-a-package': `
    import _ from 'lodash';
    const groups = _.groupBy([1, 2, 3], (n) => n % 2);
    groups[0].push(4);
    export const main = () => remote(() => groups);`,
  'through-source': `
    import { toSource } from 'enclose-ts';
    import { Vault } from 'gadgets';
    const vault = new Vault().add(2);
    export async function main() {
      const source = __filename.includes('/local/') ? '() => 2' : toSource(() => vault.total());
      return remote((text: string) => (0, eval)(text)(), source);
    }`,
};

const ES_MODULE = {
  'main.mts': `
    import { scaleLinear } from 'd3-scale';
    import * as z from 'zod';
    import { remote } from '../remote.js';
    const x = scaleLinear([0, 10], [0, 100]);
    const Size = z.number().transform((n) => x(n));
    export const main = () => remote(() => Size.parse(3));`,
};

describe.each([
  ['babel', { ...PROGRAMS, 'es-module': ES_MODULE }],
  ['typescript', PROGRAMS],
])('compiled by %s, a value gives the local result', (host, programs) => {
  let built;
  beforeAll(() => {
    built = buildRecipes(programs, { host });
  });
  afterAll(() => built.remove());

  test.each(Object.keys(programs))('%s', (name) => void expectLocalResult(built, name));

  test('the manifest says that it travels as a recipe', () => {
    const { captures } = built.manifest().closures.find(({ file }) => file === 'other-files/main.ts');
    expect(captures.find(({ path }) => path === 'Order').packageValues).toEqual([
      { path: 'Order', package: 'zod', way: 'recipe' },
    ]);
  });

  test('a call that gives only data is left as it was', () => {
    expect(built.read('out/data-from-a-package/main.js')).not.toMatch(/\.(?:method|callee)\(/);
  });
});
