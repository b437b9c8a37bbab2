// Runs compiled examples, and writes what each one's last call of the pool came to: `node run-examples.mjs FOLDER NAME…`.
// Those in `local` have their closures called in place, and the others on a thread.
import { writeFileSync } from 'node:fs';
import { serialize } from 'node:v8';
import { createPool } from 'enclose-ts/threads';

const [folder, ...names] = process.argv.slice(2);
const inPlace = {
  run: async (fn, ...args) => fn(...args),
  map: async (items, fn) => items.map(fn),
  close() {},
};
const pool = folder === 'local' ? inPlace : createPool({ threads: 1 });

let outcome;
const recorded =
  (method) =>
  async (...args) => {
    outcome = { value: await pool[method](...args) };
    return outcome.value;
  };
globalThis.examplePool = { run: recorded('run'), map: recorded('map'), close() {} };

const outcomes = {};
for (const name of names) {
  outcome = { failure: 'It never called the pool' };
  await import(`./${folder}/${name}.js`).catch((error) => (outcome = { failure: error.stack, code: error.code }));
  outcomes[name] = outcome;
}
await pool.close();
writeFileSync('outcomes.bin', serialize(outcomes));
