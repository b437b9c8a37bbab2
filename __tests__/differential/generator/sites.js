// The places from which a closure is shipped. Each gives statements that leave a promise in `sent`.
const { classTail, literal, staticClassTail } = require('./objects');
const { RANK } = require('./scope');

function closure(s) {
  // The closure's own writes are lost, which the build may reject.
  const mayWrite = s.oneIn(12);
  if (mayWrite) s.program.mayBeRefused = true;
  const inside = s.body.with({ mayWrite, isClosure: true, depth: 2 });
  const results = (at) => `[${at.value()}, ${at.value()}${at.oneIn(2) ? `, ${at.value()}` : ''}]`;
  return s.pick(
    () => `(x: number) => ${results(inside)}`,
    () => `(x: number) => { return ${results(inside)}; }`,
    () => `async (x: number) => ${results(inside.with({ mayAwait: true }))}`,
    !s.self && (() => `function (x: number) { return ${results(inside)}; }`),
  );
}

function shipment(s) {
  return s.pick(
    () => `remote(${closure(s)}, 3)`,
    () => `remote(${closure(s)}, 3)`,
    () => `(() => { const task = ${closure(s)}; return remote(task, 3); })()`,
    () => `((task: (x: number) => unknown) => remote(task, 3))(${closure(s)})`,
    () => {
      s.program.shipsHelper = true;
      return `remote(${s.fn()}, 3)`;
    },
  );
}

function site(s) {
  const run = (self) => [`run§() { return ${shipment(s.nested.with({ self: { ...self, rank: RANK.any } }))}; }`];
  const inClass = () => `class Job ${classTail(s, run)}\nconst sent = new Job(${s.leaf()}).run§();`;
  return s.pick(
    () => `const sent = ${shipment(s)};`,
    () => `const sent = ${shipment(s)};`,
    () => `const sent = ${shipment(s)};`,
    inClass,
    inClass,
    () => {
      const base = `class Job ${classTail(s, run)}`;
      const derived = classTail(s.plus({ sort: 'class', name: 'Job' }));
      return `${base}\nclass Other ${derived}\nconst sent = Job.prototype.run§.call(Other.prototype instanceof Job ? new Other(2) : new Job(2));`;
    },
    () => `const job = ${literal(s, run)};\nconst sent = job.run§();`,
    () => `class Job ${staticClassTail(s, run).text}\nconst sent = Job.run§();`,
  );
}

module.exports = { site };
