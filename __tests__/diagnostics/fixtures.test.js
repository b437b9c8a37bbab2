// See __fixtures__/diagnostics/README.md.
const path = require('node:path');
const { DIAGNOSTIC_CODES } = require('../../dist/src/diagnostics/catalogue');
const { renderDiagnostic, summariseChain } = require('../../dist/src/diagnostics/render');
const { checkAsJson } = require('../cli/command');
const { FIXTURES_DIR, readFolder } = require('../support/fixtures');
const { createProject } = require('../support/project');

const files = readFolder(path.join(FIXTURES_DIR, 'diagnostics'));
const header = (file, key) => new RegExp(`^// ${key}: ?(.*)$`, 'm').exec(files[file])[1];
const codeOf = (file) => file.split('/')[0];
const befores = Object.keys(files).filter((file) => /\/before\.\w+$/.test(file));
const afters = Object.keys(files).filter((file) => /\/after[\w-]*\.\w+$/.test(file));

const BUILD = `
const fs = require('node:fs');
const path = require('node:path');
const babel = require('@babel/core');

const printed = {};
for (const file of process.argv.slice(2)) {
  printed[file] = [];
  process.stderr.write = (text) => printed[file].push(text);
  const output = path.join('out', file.replace(/ts$/, 'js'));
  try {
    const { code } = babel.transformFileSync(file, {
      sourceType: file.endsWith('.cjs') ? 'script' : 'module',
      plugins: ['enclose-ts/babel', ['@babel/plugin-proposal-decorators', { version: '2023-11' }]],
      presets: [
        ['@babel/preset-env', { targets: { node: '20' }, modules: file.endsWith('.mts') ? false : 'commonjs' }],
        '@babel/preset-typescript',
      ],
    });
    fs.mkdirSync(path.dirname(output), { recursive: true });
    fs.writeFileSync(output, code);
  } catch (error) {
    printed[file].push('FAILED ' + error.message);
  }
}
console.log(JSON.stringify(printed));`;

const RUN = `
const results = {};
for (const file of process.argv.slice(2)) {
  try {
    results[file] = await (await import('./out/' + file.replace(/ts$/, 'js'))).main();
  } catch (error) {
    results[file] = { threw: error.stack };
  }
}
await (await import('./out/support.js')).pool.close();
console.log(JSON.stringify(results));`;

let project, diagnostics, printed, results;

/** `unchecked-capture` is turned on for its own fixtures. The others are judged by the default rules. */
const counts = (code, file) => code !== 'unchecked-capture' || codeOf(file) === code;
const diagnosticsOf = (file) => diagnostics.filter((found) => found.file === file && counts(found.code, file));
const printedFor = (file) => printed[file].filter((text) => counts(/^warning\[(.*?)\]/.exec(text)?.[1], file)).join('');

beforeAll(() => {
  // A codec counts for the whole project, so the fixes come in only after the faults are judged.
  const without = (names) => ({ ...files, ...Object.fromEntries(names.map((name) => [name, null])) });
  project = createProject({ ...without(afters), 'build.js': BUILD, 'run.mjs': RUN });
  ({ diagnostics } = checkAsJson(project));
  printed = JSON.parse(project.run('build.js', befores));

  project.write(without(befores));
  const sources = Object.keys(files).filter((file) => /\.(m?ts|cjs)$/.test(file) && !befores.includes(file));
  Object.assign(printed, JSON.parse(project.run('build.js', sources)));
  results = JSON.parse(project.run('run.mjs', afters));
});
afterAll(() => project.remove());

test('every code has a fixture, and every fixture a fix', () => {
  expect(new Set(befores.map(codeOf))).toEqual(new Set(DIAGNOSTIC_CODES));
  expect(new Set(afters.map(path.dirname))).toEqual(new Set(befores.map(path.dirname)));
});

describe.each(befores)('%s', (before) => {
  test('has its code, position and chain', () => {
    const found = diagnosticsOf(before).map(({ code, line, column, chain }) => {
      return { code, at: `${line}:${column}`, chain: summariseChain(chain) };
    });
    expect(found).toEqual([{ code: codeOf(before), at: header(before, 'at'), chain: header(before, 'chain') }]);
  });

  test('reads the same in a build, which only an error stops', () => {
    const [diagnostic] = diagnosticsOf(before);
    expect(printedFor(before)).toContain(renderDiagnostic(diagnostic, files[before]));
    expect(printedFor(before).includes('FAILED')).toBe(diagnostic.severity === 'error');
  });

  const fixes = afters.filter((after) => path.dirname(after) === path.dirname(before));
  test.each(fixes)('is fixed as suggested by %s', (after) => {
    expect(diagnosticsOf(before)[0].fix).toContain(header(after, 'applies'));
    expect(printedFor(after)).toBe('');
    expect(results[after]).toEqual(JSON.parse(header(after, 'gives')));
  });
});
