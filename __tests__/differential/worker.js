// The other side: it has the runtime, and the programs exist only in the sender's memory.
const { parentPort, workerData } = require('node:worker_threads');
const { callTwice } = require('./observe');

const { unpack } = require(workerData.runtime);

async function outcomeOf(open, args) {
  try {
    return await callTwice(await open(), args);
  } catch (error) {
    return { unopened: String(error) };
  }
}

parentPort.on('message', async (jobs) => {
  const outcomes = [];
  for (const { bytes, source, args } of jobs) {
    outcomes.push({
      pack: bytes && (await outcomeOf(() => unpack(bytes), args)),
      toSource: source && (await outcomeOf(() => (0, eval)(`(${source})`), args)),
    });
  }
  parentPort.postMessage(outcomes);
});
