// Runs the programs of `programs/AREA/PACKAGE.ts`, each a typical use of one package, locally and on a worker.
const fs = require('node:fs');
const path = require('node:path');
const { isDeepStrictEqual } = require('node:util');
const { buildPrograms } = require('../programs');

const FOLDER = path.join(__dirname, 'programs');
const REFUSALS = ['unserializable-capture', 'not-compiled'];

/** A `+` in a file's name stands for the slash of a scoped package. */
const ENTRIES = fs.readdirSync(FOLDER).flatMap((area) =>
  fs.readdirSync(path.join(FOLDER, area)).map((file) => {
    const program = path.basename(file, '.ts');
    return { area, program, name: program.replace('+', '/'), file: path.join(FOLDER, area, file) };
  }),
);

const buildSurvey = (entries = ENTRIES) =>
  buildPrograms(Object.fromEntries(entries.map(({ program, file }) => [program, fs.readFileSync(file, 'utf8')])));

/** `local` if the worker gives the local result, `refused` if the build or `pack` says no, and else `wrong`. */
function outcomeOf(built, { program }) {
  const local = built.local(program);
  if (local.error) throw new Error(`The program of ${program} fails by itself: ${local.error.stack}`);
  const rejection = built.errors[`${program}/main.ts`];
  if (rejection) return { verdict: 'refused', detail: rejection };
  const { value, error, stdout } = built.shipped(program);
  if (error) {
    return { verdict: !error.onWorker && REFUSALS.includes(error.code) ? 'refused' : 'wrong', detail: error.stack };
  }
  const isSame = isDeepStrictEqual(value, local.value) && stdout === local.stdout;
  return isSame ? { verdict: 'local' } : { verdict: 'wrong', detail: { shipped: value, local: local.value } };
}

module.exports = { ENTRIES, buildSurvey, outcomeOf };
