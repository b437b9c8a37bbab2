// Leaves one of the benchmark's projects in the temp folder, for profiling, and prints its path.
const { createEffect } = require('./projects/effect');
const { createJobs } = require('./projects/jobs');
const { createPrograms } = require('./projects/programs');
const { createRxjs } = require('./projects/rxjs');
const { keep } = require('./projects/scratch');
const { install } = require('./support/prepare');

const PROJECTS = {
  jobs: (files = 200) => createJobs({ files: Number(files) }),
  rxjs: () => (install(), createRxjs()),
  'rxjs-five': () => (install(), createRxjs({ closures: true })),
  effect: () => (install(), createEffect()),
  programs: createPrograms,
};

const [name, ...args] = process.argv.slice(2);
if (!Object.hasOwn(PROJECTS, name)) {
  console.error('Usage: node bench/generate.js jobs [FILES] | rxjs | rxjs-five | effect | programs');
  process.exit(2);
}
console.log(keep(PROJECTS[name](...args)).dir);
