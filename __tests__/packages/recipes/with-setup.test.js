// Recipes and set-up both make a package's calls again. Each call is made once, and by the right one.
const { expectLocalResult } = require('../programs');
const { buildRecipes, expectRefusal } = require('./support');

/** Its functions either change the value that they are given, or keep it. */
const STACKS = `
const kept = [];
let unit = 'm';
exports.create = () => { const items = []; return { items, size: () => items.length }; };
exports.push = (stack, item) => { stack.items.push(item); };
exports.keep = (stack) => { kept.push(stack); };
exports.sizes = () => kept.map((stack) => stack.size());
exports.setUnit = (name) => { unit = name; };
exports.label = () => { const fixed = unit; return (n) => n + fixed; };
`;

const CARRIED = {
  'set-up-that-a-package-made': `
    import { z } from 'zod';
    
    z.config(z.locales.de());
    const S = z.string().min(3);
    export const main = () => remote(() => S.safeParse('a').error!.issues[0].message);`,
  'schema-with-decimals': `
    import { z } from 'zod';
    import Decimal from 'decimal.js';
    Decimal.set({ precision: 5 });
    const rate = new Decimal(1).div(3);
    const S = z.string().transform((s) => new Decimal(s).times(rate).toString());
    const D = z.instanceof(Decimal).default(rate);
    export const main = () => remote(() => [S.parse('7'), D.parse(undefined).toString()]);`,
  'templates-with-helpers': `
    import Handlebars from 'handlebars';
    Handlebars.registerHelper('up', (s: string) => s.toUpperCase()); Handlebars.registerPartial('p', '<{{up n}}>');
    const t = Handlebars.compile('{{> p}}');
    const own = Handlebars.create(); own.registerHelper('up', (s: string) => s + '!'); const u = own.compile('{{up n}}');
    t({ n: 'w' });
    export const main = () => remote(() => [t({ n: 'a' }), u({ n: 'b' })]);`,
  'helpers-that-use-recipes': `
    import { z } from 'zod';
    import Handlebars from 'handlebars'; import _ from 'lodash';
    const N = z.coerce.number(); Handlebars.registerHelper('n', (s: string) => N.parse(s) + 1);
    const sq = _.memoize((n: number) => n * n); Handlebars.registerHelper('sq', sq); sq(2);
    const t = Handlebars.compile('{{n a}} {{sq 3}}');
    export const main = () => remote(() => [t({ a: '1' }), sq(2)]);`,
  'schema-in-a-global': `
    import { z } from 'zod';
    (globalThis as any).Id = z.string().min(2);
    export const main = () => remote(() => (globalThis as any).Id.safeParse('a').success);`,
  'schemas-before-and-after-a-locale': `
    import * as yup from 'yup';
    const Early = yup.string().required();
    yup.setLocale({ mixed: { required: 'needed' } });
    yup.addMethod(yup.string, 'shout', function () { return this.transform((s) => s && s.toUpperCase()); });
    const S = (yup.string() as any).shout().required();
    const why = (s: any) => { try { s.validateSync(undefined); } catch (e) { return (e as Error).message; } };
    export const main = () => remote(() => [S.cast('a'), why(S), why(Early)]);`,
  'plug-in-of-an-instance': `
    import Ajv from 'ajv'; import addFormats from 'ajv-formats';
    const ajv = new Ajv(); addFormats(ajv); const v = ajv.compile({ type: 'string', format: 'email' });
    export const main = () => remote(() => [v('a'), v('a@b.co')]);`,

  'configured-after-its-making': `
    import { z } from 'zod';
    const Name = z.string().min(3);
    z.config({ customError: (issue) => 'bad ' + issue.code });
    export const main = () => remote(() => Name.safeParse('a').error!.issues[0].message);`,
  'call-that-changes-its-argument': `
    import { create, push } from 'stacks';
    const stack = create();
    for (const item of ['a', 'b']) push(stack, item);
    export const main = () => remote(() => (push(stack, 'c'), stack.size()));`,
};

const REFUSED = {
  'template-from-before-a-setting': `
    import _ from 'lodash';
    const before = _.template('<%= a %>{{a}}');
    _.templateSettings.interpolate = /{{([\\s\\S]+?)}}/g;
    const after = _.template('{{a}}');
    export const main = () => remote(() => [before({ a: 1 }), after({ a: 2 })]);`,
  'setting-between-two-jobs': `
    import { label, setUnit } from 'stacks';
    const show = label();
    const run = () => remote(() => show(1));
    export const main = async () => { await run(); setUnit('ft'); return run(); };`,
};

const KEPT = `
    import { create, keep, push, sizes } from 'stacks';
    const stack = create();
    keep(stack);
    push(stack, 'a');
    export const main = async () => [await remote(() => [stack.size(), sizes()]), sizes()];`;

let built;
beforeAll(() => {
  built = buildRecipes(
    { ...CARRIED, ...REFUSED, kept: KEPT },
    { files: { '../node_modules/stacks/index.js': STACKS } },
  );
});
afterAll(() => built.remove());

test.each(Object.keys(CARRIED))('the worker gives the local result: %s', (name) => {
  expect(expectLocalResult(built, name).stderr).toBe('');
});

test.each(Object.keys(REFUSED))('the sender refuses a value that later set-up would change: %s', (name) => {
  expectRefusal(built, name, 'cannot be made again');
});

test('a call that keeps a value of the payload is warned of, and is not made again on the sender', () => {
  const { value, stderr } = built.shipped('kept');
  expect(stderr).toContain('sender-only-setup');
  expect(value[1]).toEqual([1]);
});
