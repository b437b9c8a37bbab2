// One side of one program. Set-up changes a whole realm, so each side has a thread of its own.
const { createRequire } = require('node:module');
const { parentPort, workerData } = require('node:worker_threads');
const { load } = require('../load');
const { callTwice, observe } = require('../observe');

const { role, from, way, compiled, jobs } = workerData;
const requirePackage = createRequire(from);
const warnings = [];
process.emitWarning = (message, { code } = {}) =>
  void (code?.startsWith('DEP') || warnings.push(`${code}: ${message}`));

/** Runs `main` with its closures called in place. With a `way`, each is packed first. */
async function send() {
  const calls = [];
  globalThis.runClosure = async (fn, args) => {
    const job = { args };
    try {
      job.payload = way && requirePackage('enclose-ts')[way](fn);
    } catch ({ name, code, message, stack }) {
      job.refusal = { name, code, message, stack };
    }
    calls.push({ ...job, call: await callTwice(fn, args) });
    return calls.at(-1).call.value;
  };
  return { main: await observe(() => load(compiled, requirePackage).main()), calls };
}

/** Runs the jobs in turn, up to one whose set-up needs another thread. */
async function receive() {
  const outcomes = [];
  for (const { payload, args } of jobs) {
    let code;
    const open = async () =>
      way === 'pack' ? requirePackage('enclose-ts').unpack(payload) : (0, eval)(`(${payload})`);
    const opened = await observe(() => open().catch((error) => Promise.reject(((code = error.code), error))));
    if (code === 'setup-conflict' && outcomes.length > 0) break;
    if (opened.error) outcomes.push({ unopened: opened.message });
    else {
      outcomes.push({
        ...(await callTwice(opened.value, args)),
        ...(opened.effects.length > 0 && { repeated: opened.effects }),
      });
    }
  }
  return { outcomes };
}

(role === 'sender' ? send() : receive()).then((result) => parentPort.postMessage({ ...result, warnings }));
