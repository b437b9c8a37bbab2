// Runs one program with set-up or package values: without the plugin, with it, and on a worker.
const { once } = require('node:events');
const path = require('node:path');
const { Worker } = require('node:worker_threads');
const { agree, judgeBuild, judgeRefusal, show } = require('../verdict');

async function onThread(workerData) {
  const thread = new Worker(path.join(__dirname, 'thread.js'), { workerData });
  try {
    return (await once(thread, 'message'))[0];
  } finally {
    await thread.terminate();
  }
}

async function receiveAll(jobs, common) {
  const all = { outcomes: [], warnings: [] };
  while (all.outcomes.length < jobs.length) {
    const { outcomes, warnings } = await onThread({ ...common, jobs: jobs.slice(all.outcomes.length) });
    all.outcomes.push(...outcomes);
    all.warnings.push(...warnings);
  }
  return all;
}

/** A warning excuses a difference only in a program that does what we cannot carry. It never excuses a repeated action. */
function judgeDifference({ way, mayWarn }, local, shipped, warnings) {
  const detail = show({ local, shipped, warnings });
  if (shipped.repeated) return { verdict: 'wrong', kind: 'an action was repeated', detail };
  if (warnings.length > 0) {
    return { verdict: mayWarn ? 'warned' : 'needlessly-refused', kind: 'with a warning', detail };
  }
  return { verdict: 'wrong', kind: `${way}: ${shipped.error || shipped.unopened ? 'throws' : 'differs'}`, detail };
}

/** `from` is a file beside which the program's packages are installed. */
async function tryProgram(program, { plain, marked, buildError, warnings }, from) {
  const { way, isRandom } = program;
  const before = await onThread({ role: 'sender', from, compiled: plain });
  if (before.main.error) return { verdict: 'discarded', kind: 'throws by itself', detail: before.main.message };
  if (buildError) return judgeBuild(program, buildError);
  const sender = await onThread({ role: 'sender', from, way, compiled: marked });
  if (isRandom ? sender.main.error : !agree(before.main, sender.main)) {
    return { verdict: 'changed', kind: 'on the sender', detail: show({ plain: before.main, marked: sender.main }) };
  }
  const jobs = sender.calls.filter(({ refusal }) => !refusal);
  const received = await receiveAll(jobs, { role: 'worker', from, way });
  const differs = jobs.findIndex(({ call }, index) => !agree(call, received.outcomes[index]));
  if (differs >= 0) {
    const all = [...warnings, ...sender.warnings, ...received.warnings];
    return judgeDifference(program, jobs[differs].call, received.outcomes[differs], all);
  }
  const { refusal } = sender.calls.find((call) => call.refusal) ?? {};
  if (refusal?.name === 'EncloseError') return judgeRefusal(program, [refusal.code], `${way}: ${refusal.message}`);
  return refusal ? { verdict: 'crashed', kind: way, detail: refusal.stack } : { verdict: 'equal', kind: 'result' };
}

module.exports = { tryProgram };
