// Builds a table of small programs as one project, and runs each with its closures on a real thread and in place.
const { createProject } = require('../../support/project');

const POOL = `
import { createPool } from 'enclose-ts/threads';
export const pool = createPool({ threads: 1 });`;

const LOCAL_POOL = `
exports.pool = {
  run: async (fn, ...args) => fn(...args),
  map: async (items, fn) => Promise.all(items.map(fn)),
  close() {},
  isLocal: true,
};`;

const RUNNER = `
const { inspect } = require('node:util');
(async () => {
  const outcomes = {};
  for (const name of process.argv.slice(2)) {
    const run = async () => inspect(await require('./out/src/' + name + '/main.js').main(), { depth: 9 });
    outcomes[name] = await run().catch((error) => 'threw ' + error.code + ': ' + error.message);
  }
  console.log(JSON.stringify(outcomes));
  await require('./out/src/pool.js').pool.close();
})();`;

const HEAD = "import { Socket } from 'node:net';\nimport { pool } from '../pool';\n";

/**
 * A program has `main`, and perhaps other `files` of its folder. It must give the local result, unless the build
 * `rejects` it or `pack` `refuses` it with a message that matches. `captures` and `warns` are those of its manifest.
 */
function testPrograms(programs, sharedFiles = {}) {
  const entries = Object.entries(programs).map(([title, program], index) => [title, program, `case${index}`]);
  const sources = entries.flatMap(([, { main, files }, folder]) =>
    Object.entries({ 'main.ts': HEAD + main, ...files }).map(([file, text]) => [`src/${folder}/${file}`, text]),
  );
  let project, local, shipped, errors, closures;

  function run(folders) {
    for (const [file, text] of sources) if (file.endsWith('.json')) project.write(`out/${file}`, text);
    return JSON.parse(project.run('run.cjs', folders));
  }

  beforeAll(() => {
    const config = { compilerOptions: { strict: true, allowJs: true, types: ['node'] }, include: ['src'] };
    project = createProject({
      ...Object.fromEntries(sources),
      ...sharedFiles,
      'src/pool.ts': POOL,
      'tsconfig.json': config,
    });
    const build = (options) => {
      project.write('run.cjs', null);
      try {
        project.build(options);
        return {};
      } catch (error) {
        return error.errors;
      } finally {
        project.write('run.cjs', RUNNER);
      }
    };
    expect(build({ plugins: [] })).toEqual({});
    project.write('out/src/pool.js', LOCAL_POOL);
    local = run(entries.map(([, , folder]) => folder));
    project.write('out', null);
    errors = build();
    expect(errors['src/pool.ts']).toBeUndefined();
    shipped = run(entries.map(([, , folder]) => folder));
    ({ closures } = project.manifest());
  }, 600_000);
  afterAll(() => project.remove());

  test.each(entries)('%s', (_, { rejects, refuses, captures, leftBehind, warns }, folder) => {
    const error = errors[`src/${folder}/main.ts`];
    expect(local[folder]).not.toMatch(/^threw/);
    if (rejects) return expect(error).toMatch(rejects);
    expect(error).toBeUndefined();
    if (refuses) expect(shipped[folder]).toMatch(refuses);
    else expect(shipped[folder]).toBe(local[folder]);
    const own = closures.filter(({ file }) => file.startsWith(`src/${folder}/`));
    if (captures) expect(own.flatMap((it) => it.captures.map(({ path }) => path))).toEqual(captures);
    if (leftBehind) expect(own.flatMap((it) => it.leftBehind)).toEqual(leftBehind);
    if (warns) expect(own.flatMap((it) => it.diagnostics.map(({ code }) => code))).toEqual(warns);
  });
}

module.exports = { testPrograms };
