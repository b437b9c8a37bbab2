// Runs each case of a program twice, with its closures on a thread and called in place, and prints both outcomes.
const { inspect } = require('node:util');
const { toSource } = require('enclose-ts');
const { createPool } = require('enclose-ts/threads');

const cases = [];
let place;

/** A case is a function that calls `run` or `evaluate`, which are operators. */
exports.check = (name, body) => cases.push([name, body]);
exports.run = async (fn, ...args) => place.run(fn, ...args);
exports.evaluate = async (fn) => place.evaluate(fn);

async function outcomeOf(body) {
  try {
    return inspect(await body(), { depth: 8, breakLength: Infinity, compact: 99 });
  } catch (error) {
    return error.code ? `refused ${error.code}: ${error.message}` : `throws ${error.stack}`;
  }
}

exports.report = async () => {
  const pool = createPool({ threads: 1 });
  const HERE = { run: (fn, ...args) => fn(...args), evaluate: (fn) => fn() };
  const THERE = { run: pool.run, evaluate: (fn) => (0, eval)(`(${toSource(fn)})`)() };
  const outcomes = {};
  let warnings;
  process.on('warning', ({ code, message }) => warnings.push(`${code}: ${message}`));
  for (const [name, body] of cases) {
    [place, warnings] = [THERE, []];
    const shipped = await outcomeOf(body);
    place = HERE;
    const local = await outcomeOf(body);
    await new Promise(setImmediate);
    outcomes[name] = { shipped, local, warnings };
  }
  console.log(JSON.stringify(outcomes));
  await pool.close();
};
