// workload.js FILE NAME: times one export of a compiled program, once it is warm.
const path = require('node:path');
const { usage, usageSince } = require('./usage');

const WARM_UPS = 2;
const REPEATS = 3;

async function main(file, name) {
  // Programs load the peers through this, since those are not installed in their project.
  const { work, finish = (result) => result, count = 1 } = await require(path.resolve(file))[name](require);
  const runs = [];
  let result;
  for (let run = 0; run < WARM_UPS + REPEATS; run++) {
    const before = usage();
    result = await work();
    runs.push(usageSince(before));
  }
  const middle = (key) => runs.slice(WARM_UPS).sort((a, b) => a[key] - b[key])[REPEATS >> 1][key] / count;
  console.log(JSON.stringify({ ms: middle('ms'), cpuMs: middle('cpuMs'), result: await finish(result) }));
}

main(...process.argv.slice(2));
