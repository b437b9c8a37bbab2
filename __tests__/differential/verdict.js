// Judges one program's runs against the promise.
const { inspect, isDeepStrictEqual } = require('node:util');

const PASSES = ['equal', 'refused', 'warned', 'discarded'];
const FAILURES = ['wrong', 'changed', 'needlessly-refused', 'crashed'];

const comparable = (outcome) => outcome && { ...outcome, message: undefined };
const agree = (a, b) => isDeepStrictEqual(comparable(a), comparable(b));
const show = (outcomes) => inspect(outcomes, { depth: 5, breakLength: 120, maxArrayLength: 12, compact: 5 });

function judgeRefusal({ mayBeRefused, mayLoseWrites }, codes, detail) {
  const isDue = codes.every(
    (code) => (code === 'lost-write' && mayLoseWrites) || (code !== 'not-compiled' && mayBeRefused),
  );
  return { verdict: isDue ? 'refused' : 'needlessly-refused', kind: codes[0], detail };
}

function judgeBuild(program, { diagnostics, message, stack }) {
  if (!diagnostics) return { verdict: 'crashed', kind: 'build', detail: stack };
  const codes = diagnostics.map(({ code }) => code);
  return judgeRefusal(program, codes, message);
}

/**
 * `plain` is the run without the plugin. `marked` is the run with it, in which the closure was packed and then called in
 * place: if they agree, neither the marks nor packing changed anything. `shipped` is what the worker saw.
 */
function judge({ program, plain, marked, shipped, buildError, refusals }) {
  // How deep a stack may grow differs between threads.
  if (!plain.call || [plain.main.error, plain.call.error].includes('RangeError')) {
    return { verdict: 'discarded', kind: 'throws by itself', detail: plain.main.message };
  }
  if (buildError) return judgeBuild(program, buildError);
  if (!agree(plain.main, marked.main) || !agree(plain.call, marked.call)) {
    return { verdict: 'changed', kind: 'on the sender', detail: show({ plain, marked }) };
  }
  for (const way of ['pack', 'toSource']) {
    const error = refusals[way];
    if (error?.name === 'EncloseError') return judgeRefusal(program, [error.code], `${way}: ${error.message}`);
    if (error) return { verdict: 'crashed', kind: way, detail: error.stack };
    if (!agree(plain.call, shipped[way])) {
      const kind = `${way}: ${shipped[way].error || shipped[way].unopened ? 'throws' : 'differs'}`;
      return { verdict: 'wrong', kind, detail: show({ local: plain.call, shipped: shipped[way] }) };
    }
  }
  return { verdict: 'equal', kind: plain.call.error ? 'both throw' : 'result' };
}

module.exports = { FAILURES, PASSES, agree, judge, judgeBuild, judgeRefusal, show };
