// Linting in an editor. Each sample is the median edit of one process.
const { createJobs } = require('../projects/jobs');
const { compare, interleave, median, runProcess } = require('../support/measure');

const WORK = {
  closures: 'Linting an edited file of the 200, with ten closures, against parsing it',
  plain: 'The same for a file that names no operator',
};

function lint(settings) {
  const { clock } = settings;
  const project = createJobs({ files: 200 });
  const session = () => runProcess('lint.js', [], project.dir);
  const { sessions } = interleave(settings, { rounds: 3, contenders: { sessions: session } });
  return Object.entries(WORK).map(([kind, work]) => {
    const samplesOf = (step) => sessions.map((it) => ({ [clock]: median(it[kind].map((edit) => edit[step][clock])) }));
    return { work, atMost: 3, result: compare(samplesOf('lint'), samplesOf('parse'), clock) };
  });
}

module.exports = { lint };
