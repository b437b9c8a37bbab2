// Every kind of value, from CommonJS and from ES modules, by every route.
const { buildPrograms, expectLocalResult } = require('../programs');
const KINDS = require('./kinds');

const head = ({ imports, samples, singles = '', show }) => `
  ${imports}
  const make = (): any[] => [${samples}];
  const makeAll = (): any[] => [...make(), ${singles}];
  const show = (it: any): unknown => ${show};
  // Long enough to be written as a plain list.
  const rowsOf = (values: any[]) => Array.from({ length: 300 }, (_, id) => ({ id, value: values[id % values.length] }));
  const showRows = (rows: { value: any }[]) => [rows.slice(-20).map((row) => show(row.value)), rows[0].value === rows[make().length].value];`;

const outward = (kind) => `${head(kind)}
  import { remote } from '../remote.js';
  const captured = makeAll();
  const distinct = rowsOf(Array.from({ length: 300 }, (_, at) => make()[at % make().length]));
  export const main = async () => [
    await remote((given: any[]) => [captured.map(show), given.map(show)], makeAll()),
    await remote(showRows, rowsOf(make())),
    // No value is there twice, and then only one is, at the very end.
    await remote(showRows, distinct),
    await remote((rows: any[]) => [showRows(rows), rows[1].value === rows.at(-1).value], [...distinct, { ...distinct[1] }]),
  ];`;

const andBack = (kind) => `${head(kind)}
  import { toSource } from 'enclose-ts';
  import { createPool } from 'enclose-ts/threads';
  export async function main() {
    const pool = createPool({ threads: 1 });
    const items = makeAll();
    const shipped = {
      made: (await pool.run(() => (show(make()[0]), makeAll()))).map(show),
      mapped: (await pool.map(items, (item) => (show(item), item))).map(show),
      rows: showRows(await pool.run(() => rowsOf(make()))),
      source: IS_COMMONJS ? (0, eval)(toSource(() => items.map(show)))() : items.map(show),
    };
    await pool.close();
    const all = items.map(show);
    return { shipped, local: { made: all, mapped: all, rows: showRows(rowsOf(make())), source: all } };
  }`;

const CASES = Object.entries(KINDS).flatMap(([name, kind]) =>
  (kind.isEsmOnly ? ['mts'] : ['ts', 'mts']).map((extension) => [
    `${name.replace(/\W/g, '-')}-${extension}`,
    kind,
    extension,
  ]),
);

let built;
beforeAll(() => {
  const programs = CASES.flatMap(([name, kind, extension]) => [
    [`${name}-out`, { [`main.${extension}`]: outward(kind) }],
    [`${name}-back`, { [`main.${extension}`]: andBack(kind).replace('IS_COMMONJS', extension === 'ts') }],
  ]);
  built = buildPrograms(Object.fromEntries(programs));
});
afterAll(() => built.remove());

describe.each(CASES.map(([name]) => name))('%s', (name) => {
  test('travels in captures, arguments and long lists', () => void expectLocalResult(built, `${name}-out`));

  test('travels in map items, results and source', () => {
    const { value, error } = built.shipped(`${name}-back`);
    expect(error).toBeUndefined();
    expect(value.shipped).toEqual(value.local);
  });
});
