// Values as applications make and use them.
const { expectLocalResult } = require('../programs');
const { buildRecipes } = require('./support');

const PROGRAMS = {
  'generic-factories': `
    import { z } from 'zod';
    
    const page = <T extends z.ZodType>(item: T, max: number) => z.object({ items: z.array(item).max(max), next: z.string().nullable() });
    function between(lo: number, hi: number) { return z.number().refine((n) => n >= lo && n <= hi, { message: \`\${lo}..\${hi}\` }); }
    const Page = page(between(1, 5), 2);
    export const main = () => remote(() => Page.safeParse({ items: [0, 3], next: null }).error?.issues.map((i) => i.message));`,
  'composed-of-other-schemas': `
    import { z } from 'zod';
    
    const Base = z.object({ id: z.string(), at: z.coerce.date() });
    const User = Base.extend({ name: z.string() }).omit({ at: true });
    const Admin = z.object({ ...User.shape, kind: z.literal('admin'), level: Base.shape.id.optional() });
    const Any = z.discriminatedUnion('kind', [Admin, User.partial().extend({ kind: z.literal('guest') })]);
    export const main = () => remote(() => [Any.parse({ kind: 'guest' }), Any.safeParse({ kind: 'admin' }).success, User.keyof().options]);`,
  'built-in-loops': `
    import { z } from 'zod';
    
    const columns = [{ name: 'a', type: 'n' }, { name: 'b', type: 's' }];
    const shape: Record<string, z.ZodType> = {};
    for (const c of columns) { let s: z.ZodType = c.type === 'n' ? z.number() : z.string(); if (c.name === 'b') s = s.optional(); shape[c.name] = s; }
    const Row = z.object(shape);
    const Row2 = z.object(Object.fromEntries(columns.map((c) => [c.name, z.string()])));
    const Row3 = columns.reduce((s, c) => s.extend({ [c.name]: z.boolean() }), z.object({}));
    export const main = () => remote(() => [Row.parse({ a: 1 }), Row2.safeParse({ a: 1 }).success, Row3.safeParse({}).success]);`,
  'refinements-that-read-fields': `
    import { z } from 'zod';
    
    class Importer { private known = new Set(['a']); static Id = z.string().min(1);
    private schema = z.object({ id: Importer.Id.refine((id) => this.known.has(id)), n: z.number().superRefine((n, ctx) => { if (n > this.max) ctx.addIssue({ code: 'custom', message: 'big' }); }) });
    constructor(private max: number, private out = process.stdout) {}
    run(rows: unknown[]) { this.known.add('b'); return remote(() => rows.map((r) => this.schema.safeParse(r).success)); } }
    export const main = () => new Importer(3).run([{ id: 'b', n: 1 }, { id: 'c', n: 1 }, { id: 'a', n: 4 }]);`,
  'made-on-first-use': `
    import { z } from 'zod';
    
    let cached: z.ZodString | undefined; const schema = () => (cached ??= z.string().min(2));
    class A { #s?: z.ZodNumber; get s() { return (this.#s ??= z.number()); } }
    const a = new A();
    export const main = () => (schema(), a.s, remote(() => [schema().safeParse('a').success, a.s.parse(1)]));`,
  'descriptions-and-defaults': `
    import { z } from 'zod';
    
    enum Role { A = 'a', B = 'b' }
    const S = z.object({ r: z.enum(Role).describe('role'), d: z.date().default(() => new Date(0)), e: z.email().meta({ id: 'Email', title: 't' }), b: z.string().brand<'B'>().catch('x' as never) });
    export const main = () => remote(() => [S.parse({ r: 'a', e: 'a@b.co' }), S.shape.r.description, S.shape.e.meta()]);`,
  'zod-3': `
    import { z } from 'zod3';
    const Tag = z.string().min(1).transform((s) => s.trim());
    const S = z.object({ tags: z.array(Tag).nonempty(), k: z.nativeEnum({ A: 1 } as const), when: z.coerce.date().optional() }).strict().merge(z.object({ n: z.number().default(2) }));
    S.parse({ tags: ['a'], k: 1 });
    export const main = () => remote(() => [S.parse({ tags: [' a '], k: 1 }), S.safeParse({}).error?.issues.length]);`,
  'zod-mini': `
    import * as z from 'zod/mini';
    const S = z.object({ a: z.optional(z.string().check(z.minLength(2), z.refine((s) => s !== 'no'))) });
    export const main = () => remote(() => ['a', 'no', 'ok'].map((a) => z.safeParse(S, { a }).success));`,
  'methods-taken-apart': `
    import { z } from 'zod';
    
    const S = z.coerce.number(); const { parse } = z.string(); const check = S.safeParse;
    export const main = () => remote(() => [['1'].map((x) => S.parse(x)), parse('a'), check('x').success]);`,
  injected: `
    import { z } from 'zod';
    
    class Service<T> { constructor(private deps: { schema: z.ZodType<T> }) {} run(x: unknown) { return remote(() => this.deps.schema.parse(x)); } }
    async function load() { await 0; return { schema: z.array(z.coerce.number()) }; }
    export const main = async () => new Service(await load()).run(['1']);`,
  'validators-by-name': `
    import Ajv from 'ajv';
    const ajv = new Ajv({ useDefaults: true, schemas: [{ $id: 'n', type: 'number' }] });
    ajv.addKeyword({ keyword: 'even', validate: (_: unknown, n: number) => n % 2 === 0 });
    ajv.addSchema({ type: 'object', properties: { a: { $ref: 'n', even: true }, b: { default: 1 } } }, 'row');
    const validators = new Map(['string', 'number'].map((type) => [type, ajv.compile({ type })] as const));
    const row = ajv.getSchema('row')!;
    export const main = () => remote(() => [row({ a: 1 }), ajv.validate('row', { a: 2 }), validators.get('string')!(1), ajv.errorsText()]);`,
  'extended-joi': `
    import Joi from 'joi';
    const J = Joi.extend((joi) => ({ type: 'csv', base: joi.array(), coerce: (v) => ({ value: v.split(',') }) }));
    const S = J.object({ a: J.csv(), b: Joi.string().when('a', { is: Joi.exist(), then: Joi.required() }), c: Joi.ref('b'), d: Joi.any().custom((v) => v + 1) });
    export const main = () => remote(() => [S.validate({ a: 'x,y', b: 'q', c: 'q', d: 1 }).value, S.validate({ a: 'x' }).error?.message]);`,
  'memos-whose-inputs-changed': `
    import _ from 'lodash';
    const rates: Record<string, number> = { a: 1 };
    const rate = _.memoize((k: string) => ({ v: rates[k] }), (k) => k.toLowerCase());
    rate('a'); rates.a = 2;
    class C { slug = _.memoize((s: string) => this.p + s); p = 'x'; }
    const c = new C(); c.slug('1'); c.p = 'y';
    export const main = () => remote(() => [rate('A'), c.slug('1'), c.slug('2')]);`,
  promisified: `
    import { promisify } from 'node:util'; import util from 'util'; import crypto from 'node:crypto'; import fs from 'node:fs';
    const scrypt = promisify(crypto.scrypt); const sleep = util.promisify(setTimeout); const stat = promisify(fs.stat);
    const own = promisify((n: number, cb: (e: unknown, v: number) => void) => cb(null, n + 1));
    export const main = () => remote(async () => [await sleep(1), ((await scrypt('a', 'b', 2)) as Buffer).toString('hex'), (await stat('.')).isDirectory(), await own(1)]);`,
  'list-of-instances': `
    import { Liquid } from 'liquidjs'; const engine = new Liquid(); const tpl = engine.parse('Hi {{ n | upcase }}{% if n %}!{% endif %}');
    export const main = () => remote(() => engine.renderSync(tpl, { n: 'a' }));`,
  'code-of-a-part': `
    import MarkdownIt from 'markdown-it';
    const md = new MarkdownIt({ linkify: true }); md.linkify.tlds('zzz', true);const md2 = new MarkdownIt();
    export const main = () =>
    remote(() => [md.linkify.test('a.zzz'), md2.utils.escapeHtml('<'), md2.linkify.test('http://a.com')]);`,
  'configured-by-awaited-calls': `
    import i18next from 'i18next';
    export async function main() { const i18n = i18next.createInstance();
    await i18n.init({ lng: 'de', resources: { de: { translation: { hi: 'Hallo {{n}}' } }, fr: { translation: { hi: 'Salut {{n}}' } } } });
    await i18n.changeLanguage('fr'); const de = i18n.getFixedT('de');
    return remote(() => [i18n.t('hi', { n: 'Ada' }), de('hi', { n: 'Bo' })]); }`,
  'files-loaded-with-import': {
    's.ts': `
    import { z } from 'zod';
    export const S = z.object({ a: z.number().refine((n) => n > 0) });`,
    't.ts': `
    import { z } from 'zod';
    export const T = z.string().min(2);`,
    'main.ts': `
    import { remote } from '../remote';
    export async function main() { await import('./s'); return remote(async () => [(await import('./s')).S.safeParse({ a: 0 }).success, (await import('./t')).T.safeParse('a').success]); }`,
  },
  'packages-loaded-with-import': `
    export async function main() { const { z } = await import('zod'); const { default: MarkdownIt } = await import('markdown-it');
    const S = z.object({ a: z.string() }); const md = new MarkdownIt().disable('emphasis');
    return remote(() => md.render(S.parse({ a: '*a*' }).a)); }`,
  'es-module-loaded-with-import': {
    'main.mts': `
    import { remote } from '../remote.js';
    export async function main() { const d3 = await import('d3-scale'); const x = d3.scaleLinear([0, 1], [0, 10]); return remote(() => x(0.5)); }`,
  },
  'much-used': `
    import { z } from 'zod';
    import MarkdownIt from 'markdown-it'; import * as yup from 'yup'; import { Marked } from 'marked';
    const md = new MarkdownIt({linkify:true}); const Y = yup.object({ a: yup.number().required() }); const m = new Marked();
    export async function main() { for (let i = 0; i < 3000; i++) { md.render('x' + i + ' a.com'); Y.isValidSync({ a: i }); m.parse('a' + i); } await Y.validate({ a: 1 });
    return remote(() => [md.render('*a*'), Y.isValidSync({}), m.parse('*b*')]); }`,
};

let built;
beforeAll(() => {
  built = buildRecipes(PROGRAMS);
});
afterAll(() => built.remove());

test.each(Object.keys(PROGRAMS))('a value gives the local result: %s', (name) => {
  // No payload carries the history of its values' uses.
  expect(expectLocalResult(built, name).bytes).toBeLessThan(20_000);
});
