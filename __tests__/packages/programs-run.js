// Runs one compiled program and writes its outcome to a file: `node programs-run.js local|shipped|source NAME`.
const fs = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const v8 = require('node:v8');
const { isMainThread, parentPort, Worker, workerData } = require('node:worker_threads');

async function serve() {
  const { unpack } = createRequire(path.resolve('package.json'))('enclose-ts');
  const [fn, args] = await unpack(workerData);
  parentPort.postMessage(await fn(...args));
}

function sendToWorker(bytes) {
  const worker = new Worker(__filename, { workerData: bytes });
  let answer;
  return new Promise((resolve, reject) => {
    const fail = (error) =>
      reject(Object.assign(new Error(error?.stack ?? error), { code: error?.code, onWorker: true }));
    worker.once('message', (value) => (answer = [value]));
    worker.once('error', fail);
    // By then, all that it printed has arrived.
    worker.once('exit', () => (answer ? resolve(answer[0]) : fail('The worker ended with no result')));
  });
}

async function outcomeOf(mode, name) {
  let bytes = 0;
  globalThis.runJob = async (fn, args, packJob) => {
    if (mode === 'local') return structuredClone(await fn(...args));
    const payload = packJob();
    bytes = Math.max(bytes, payload.length);
    return sendToWorker(payload);
  };
  try {
    const folder = path.resolve({ local: 'local', shipped: 'out', source: '.' }[mode], name);
    const file = fs.readdirSync(folder).find((entry) => entry.startsWith('main.'));
    const loaded = await import(pathToFileURL(path.join(folder, file)));
    return { value: await (loaded.main ?? loaded.default.main)(), bytes };
  } catch (error) {
    return { error: { code: error?.code, message: error?.message, stack: error?.stack, onWorker: error?.onWorker } };
  }
}

if (!isMainThread) serve().then(() => setImmediate(() => process.exit()));
else {
  outcomeOf(...process.argv.slice(2)).then((outcome) => {
    fs.writeFileSync('outcome.bin', v8.serialize(outcome));
    // Warnings are printed on a later turn.
    setImmediate(() => process.exit());
  });
}
