// Each tool's own way to hand a function to a worker thread, as `run(fn, argument)`.
const { createRequire } = require('node:module');
const path = require('node:path');
const { Worker } = require('node:worker_threads');

const peer = createRequire(path.join(process.env.BENCH, 'package.json'));
const WORKER = path.join(__dirname, 'worker.js');

const piscina = (name) => new (peer('piscina').Piscina)({ filename: WORKER, name, minThreads: 1, maxThreads: 1 });

module.exports = {
  'enclose-ts'() {
    const pool = require('enclose-ts/threads').createPool({ threads: 1 });
    return (fn, argument) => pool.run(fn, argument);
  },
  piscina() {
    const pool = piscina('callFunction');
    return (fn, argument) => pool.run({ fn, argument });
  },
  workerpool() {
    const pool = peer('workerpool').pool({ workerType: 'thread', maxWorkers: 1 });
    return (fn, argument) => pool.exec(fn, [argument]);
  },
  comlink() {
    const { wrap, proxy } = peer('comlink');
    const remote = wrap(peer('comlink/dist/umd/node-adapter.js')(new Worker(WORKER, { workerData: 'comlink' })));
    return (fn, argument) => remote.invoke(proxy(fn), argument);
  },
  /** It only serializes, so a Piscina thread runs its text. */
  '@pulumi/pulumi'() {
    const { serializeFunction } = peer('@pulumi/pulumi/runtime');
    const pool = piscina('callModule');
    return async (fn, argument) => pool.run({ text: (await serializeFunction(fn)).text, argument });
  },
};
