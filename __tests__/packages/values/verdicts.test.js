// What the build says of a package's value, in the manifest, `explain` and the report, is what `pack` then does.
const { buildPrograms } = require('../programs');

const IMPORTS = `
  import { AsyncLocalStorage } from 'node:async_hooks';
  import { createSecretKey, type KeyObject } from 'node:crypto';
  import { Agent } from 'node:http';
  import { MIMEType } from 'node:util';
  import Ajv from 'ajv';
  import { ObjectId } from 'bson';
  import dayjs from 'dayjs';
  import Decimal from 'decimal.js';
  import { codec, pack } from 'enclose-ts';
  import { List } from 'immutable';
  import { Redis } from 'ioredis';
  import _ from 'lodash';
  import pino from 'pino';
  import { SemVer } from 'semver';
  import winston from 'winston';
  codec(MIMEType, (type) => String(type), (text) => new MIMEType(text));`;

/** The type, a value, the verdict, and the package and way that the manifest gives. */
const TRAVELLING = {
  decimal: ['Decimal', 'new Decimal(1)', 'serializable', 'decimal.js', 'codec'],
  dates: ['{ at: dayjs.Dayjs }[]', '[{ at: dayjs(0) }]', 'serializable', 'dayjs', 'codec'],
  id: ['ObjectId', 'new ObjectId()', 'serializable', 'bson', 'codec'],
  list: ['List<number>', 'List([1])', 'serializable', 'immutable', 'codec'],
  format: ['Intl.NumberFormat', "new Intl.NumberFormat('de')", 'serializable', 'Intl', 'codec'],
  key: ['KeyObject', "createSecretKey(Buffer.from('k'))", 'serializable', expect.any(String), 'codec'],
  pinoLogger: ['pino.Logger', 'pino()', 'unchecked', 'pino', 'logger'],
  winstonLogger: ['winston.Logger', 'winston.createLogger()', 'unchecked', 'winston', 'logger'],
  version: ['SemVer', "Reflect.construct(SemVer, ['1.0.0'])", 'unchecked', 'semver', 'plain-instance'],
  media: ['MIMEType', "new MIMEType('a/b')", 'serializable', expect.any(String), 'declared-codec'],
};

/** The type, a value, the verdict, and the reason that `pack` gives. */
const REFUSED = {
  agent: ['Agent', 'new Agent()', 'rejected', /is an Agent/],
  database: ['Redis', 'new Redis({ lazyConnect: true })', 'rejected', /Redis|ioredis/],
  context: ['AsyncLocalStorage<1>', 'new AsyncLocalStorage()', 'rejected', /getStore/],
  agents: ['List<Agent>', 'List([new Agent()])', 'rejected', /is an Agent/],
  signal: ['AbortSignal', 'AbortSignal.abort()', 'rejected', /keep it on the sender(?!.*perWorker)/],
  // No recipe is recorded for `Reflect.apply`.
  validator: [
    'unknown',
    "Reflect.apply(Ajv.prototype.compile, new Ajv(), [{ type: 'string' }])",
    'unchecked',
    /made from text at run time(?!.*enclose\(\)).*value\.get\(\)/s,
  ],
  memoized: [
    'unknown',
    'Reflect.apply(_.memoize, _, [Math.abs])',
    'unchecked',
    /which lodash made(?!.*enclose\(\)).*value\.get\(\)/s,
  ],
};

const ROWS = Object.entries({ ...TRAVELLING, ...REFUSED });
const PROGRAM = `${IMPORTS}
  ${ROWS.map(([name, [type]]) => `function ${name}(value: ${type}) { pack(() => value); }`).join('\n')}
  function attempt(work: () => void) { try { work(); return 'travels'; } catch (error: any) { return error.message; } }
  export const main = () => ({ ${ROWS.map(([name, [, value]]) => `${name}: attempt(() => ${name}(${value}))`)} });`;

let built, packed;
beforeAll(() => {
  const files = { 'enclose.config.json': { rules: { 'unserializable-capture': 'off' } } };
  built = buildPrograms({ table: PROGRAM }, { files });
  packed = built.shipped('table').value;
});
afterAll(() => built.remove());

const closureOf = (name) => built.manifest().closures.find(({ id }) => id.endsWith(`#${name}:0`));
const command = (...args) =>
  built.node([require.resolve(`../../../${require('../../../package.json').bin['enclose-ts']}`), ...args]);

test.each(Object.entries(TRAVELLING))('%s travels as the manifest says', (name, [, , verdict, from, way]) => {
  expect(closureOf(name).captures).toMatchObject([{ verdict, packageValues: [{ package: from, way }] }]);
  expect(packed[name]).toBe('travels');
});

test.each(Object.entries(REFUSED))('%s is refused with a true reason', (name, [, , verdict, reason]) => {
  expect(closureOf(name).captures).toMatchObject([{ verdict }]);
  expect(packed[name]).toMatch(reason);
});

test('explain and the report say how each travels', () => {
  const explained = command('explain', 'table/main.ts').stdout;
  command('report', '--output', 'report.html');
  for (const words of [
    'by a built-in codec (dayjs)',
    'as a logger (pino)',
    'as a plain instance (semver)',
    'by your codec',
  ]) {
    expect(explained).toContain(words);
    expect(built.read('report.html')).toContain(words);
  }
});
