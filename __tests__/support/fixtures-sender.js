// Runs compiled fixtures and writes their outcomes to a file: `node fixtures-sender.js ship|call FILE NAME=MODULE…`.
const fs = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const v8 = require('node:v8');
const { Worker } = require('node:worker_threads');
const { applyStages } = require('./fixtures-worker');

const TIME_LIMIT_MS = 30_000;

function sendToWorker(job) {
  const workerData = { root: process.cwd(), job };
  const worker = new Worker(path.join(__dirname, 'fixtures-worker.js'), { workerData, execArgv: [] });
  return new Promise((resolve, reject) => {
    worker.once('message', resolve);
    worker.once('error', (error) => reject(Object.assign(new Error(error?.stack ?? error), { onWorker: true })));
    worker.once('exit', () => reject(Object.assign(new Error('The worker ended with no result'), { onWorker: true })));
  }).finally(() => worker.terminate());
}

async function outcomeOf(mode, load) {
  let bytes = 0;
  let jobs = 0;
  globalThis.runJob = async (job) => {
    jobs += 1;
    if (mode === 'call') return structuredClone(await applyStages(job));
    bytes = Math.max(bytes, ...job.stages.map((stage) => stage.byteLength));
    return sendToWorker(job);
  };
  let timer;
  const timeout = new Promise(
    (_, reject) => (timer = setTimeout(reject, TIME_LIMIT_MS, new Error('It never finished'))),
  );
  try {
    const loaded = await load();
    const fixture = loaded.default?.main ? loaded.default : loaded;
    const value = await Promise.race([fixture.main(), timeout]);
    return structuredClone({ value, bytes, jobs, ...('expected' in fixture && { expected: fixture.expected }) });
  } catch (error) {
    return { error: { code: error?.code, message: error?.message, stack: error?.stack, onWorker: error?.onWorker } };
  } finally {
    clearTimeout(timer);
  }
}

/** `loaders` holds, by fixture name, a function that loads the compiled input. */
async function runFixtures(mode, outcomesFile, loaders) {
  const outcomes = {};
  for (const [name, load] of Object.entries(loaders)) outcomes[name] = await outcomeOf(mode, load);
  fs.writeFileSync(outcomesFile, v8.serialize(outcomes));
}

if (require.main === module) {
  const [mode, outcomesFile, ...modules] = process.argv.slice(2);
  const loaders = modules
    .map((pair) => pair.split('='))
    .map(([name, file]) => [name, () => import(pathToFileURL(file))]);
  runFixtures(mode, outcomesFile, Object.fromEntries(loaders)).then(() => process.exit());
}

module.exports = { runFixtures };
