// Holds the pages to their examples. extract.js describes how those are written.
const fs = require('node:fs');
const path = require('node:path');
const v8 = require('node:v8');
const vm = require('node:vm');
const { createProject } = require('../support/project');
const { extractExamples, readPage } = require('./extract');

const PRELUDE = "import { Socket } from 'node:net';\nimport { pool } from './pool.js';\n";
const POOL = `
import type { Pool } from 'enclose-ts/threads';
declare const examplePool: Pool;
export const pool = examplePool;`;

const pages = ['docs/hosts.md', 'docs/captures.md', 'docs/spark.md'].map(extractExamples);
const examples = pages.flatMap((page) => page.examples).map((example, index) => ({ ...example, name: `e${index}` }));
const sources = Object.assign(
  { 'pool.ts': POOL },
  ...pages.map((page) => page.files),
  ...examples.map(({ name, code }) => ({ [`${name}.ts`]: PRELUDE + code })),
);

const evaluate = (literal) => vm.runInNewContext(`(${literal})`);
let project, closures, compiled, local, shipped;

/** Returns each file's `code` or `error`. */
function compileInto(folder, plugins) {
  const results = {};
  for (const file of Object.keys(sources)) {
    try {
      const { code } = project.transform(file, { plugins, presets: [require.resolve('@babel/preset-typescript')] });
      project.write(`${folder}/${file.replace(/ts$/, 'js')}`, code);
      results[file] = { code };
    } catch (error) {
      results[file] = { error: error.message };
    }
  }
  return results;
}

function runFrom(folder) {
  project.run('run-examples.mjs', [folder, ...examples.filter(({ claims }) => !claims.Error).map(({ name }) => name)]);
  return v8.deserialize(fs.readFileSync(path.join(project.dir, 'outcomes.bin')));
}

beforeAll(() => {
  project = createProject({ ...sources, 'package.json': { type: 'module' } });
  // The manifest records the warnings, which would only clutter the test's output.
  const stderr = jest.spyOn(process.stderr, 'write').mockReturnValue(true);
  compiled = compileInto('shipped', [require('enclose-ts/babel')]);
  stderr.mockRestore();
  ({ closures } = project.manifest());
  compileInto('local', []);
  project.write('run-examples.mjs', fs.readFileSync(path.join(__dirname, 'run-examples.mjs')));
  local = runFrom('local');
  shipped = runFrom('shipped');
}, 600_000);
afterAll(() => project.remove());

test.each(examples.map((example) => [example.title, example]))('%s', (_, { name, claims }) => {
  const own = closures.filter(({ file }) => file === `${name}.ts`);
  const listed = (pick) => [...new Set(own.flatMap(pick))].sort().join(', ');

  expect(claims).not.toEqual({});
  expect(listed(({ diagnostics }) => diagnostics.map(({ code }) => code))).toBe(claims.Error ?? claims.Warning ?? '');
  if (claims.Error) return expect(compiled[`${name}.ts`].error).toContain(`error[${claims.Error}]`);

  if (claims.Captures) expect(listed(({ captures }) => captures.map(({ path }) => path))).toBe(claims.Captures);
  if (claims['Left behind']) expect(listed(({ leftBehind }) => leftBehind)).toBe(claims['Left behind']);

  expect(local[name].failure).toBeUndefined();
  if (claims.Throws) return expect(shipped[name]).toMatchObject({ code: claims.Throws });
  if (claims.Gives) expect(shipped[name]).toEqual({ value: evaluate(claims.Gives) });
  expect(local[name]).toEqual(claims.Locally ? { value: evaluate(claims.Locally) } : shipped[name]);
});

test('the compiled class in docs/hosts.md is the real one, less what stands behind each …', () => {
  const squeeze = (code) => code.replace(/\/\/.*|\s/g, '');
  const real = squeeze(compiled[`${examples[0].name}.ts`].code);
  const [, shown] = /^```js\n(class [^]*?)^```/m.exec(readPage('docs/hosts.md'));
  let position = 0;
  for (const part of squeeze(shown).split('…')) {
    expect(real.slice(position)).toContain(part);
    position = real.indexOf(part, position) + part.length;
  }
});
