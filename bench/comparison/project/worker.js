// The worker thread's side of the tools that need one written.
const { createRequire } = require('node:module');
const path = require('node:path');
const { parentPort, workerData } = require('node:worker_threads');

exports.callFunction = ({ fn, argument }) => fn(argument);

exports.callModule = ({ text, argument }) => {
  const exported = {};
  new Function('exports', 'require', text)(exported, require);
  return exported.handler(argument);
};

if (workerData === 'comlink') {
  const peer = createRequire(path.join(process.env.BENCH, 'package.json'));
  const invoke = (fn, argument) => fn(argument);
  peer('comlink').expose({ invoke }, peer('comlink/dist/umd/node-adapter.js')(parentPort));
}
