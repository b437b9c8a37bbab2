// Runs one file of cases with one tool, and prints each result beside that of a local call.
const tools = require('./tools');

const FILES = { cases: () => require('./cases'), 'lost-write': () => require('./lost-write') };

async function main(tool, file) {
  const run = tools[tool]();
  const outcomes = [];
  for (const { go } of FILES[file]()) {
    const outcome = { local: await go(async (fn, argument) => fn(argument)) };
    try {
      outcome.value = await go(run);
    } catch (error) {
      outcome.error = `${error.name}: ${error.message}`;
    }
    outcomes.push(outcome);
  }
  // Where the tool runs a function. The main thread has the id 0.
  const threadId = await run(() => process.getBuiltinModule('node:worker_threads').threadId).catch(() => undefined);
  console.log(JSON.stringify({ outcomes, threadId }));
  process.exit();
}

main(...process.argv.slice(2));
