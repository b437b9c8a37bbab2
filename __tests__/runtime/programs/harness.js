// Ships each case to a thread that has none of the program, in three ways, and compares with a local call.
const { once } = require('node:events');
const { inspect } = require('node:util');
const { isMainThread, parentPort, Worker } = require('node:worker_threads');
const { pack, toSource, unpack } = require('enclose-ts');

async function outcomeOf(call) {
  try {
    return inspect(await call(), { depth: 8, breakLength: Infinity, compact: 99 });
  } catch (error) {
    return `throws ${error.name}${/not shipped/.test(error.message) ? `: ${error.message}` : ''}`;
  }
}

async function serve({ bytes, source }) {
  parentPort.postMessage({
    bytes: await outcomeOf(async () => (await unpack(bytes))()),
    source: await outcomeOf(() => (0, eval)(`(${source})`)()),
    'sent on': await outcomeOf(async () => (await unpack(pack(await unpack(bytes))))()),
  });
}

/** Prints the outcomes by case. `local` comes last, since a case may change its captures. */
exports.report = async (cases) => {
  const worker = new Worker(__filename);
  const outcomes = {};
  for (const [name, fn] of cases) {
    try {
      worker.postMessage({ bytes: pack(fn), source: toSource(fn) });
      outcomes[name] = { ...(await once(worker, 'message'))[0], local: await outcomeOf(fn) };
    } catch (error) {
      outcomes[name] = { refused: error.code ? `${error.code} ${error.path}` : error.stack };
    }
  }
  console.log(JSON.stringify(outcomes));
  await worker.terminate();
};

if (!isMainThread) parentPort.on('message', serve);
