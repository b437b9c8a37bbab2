const { Freshness } = require('../../dist/src/project/freshness');

/** A host whose files take 10 ms each, in a project where a look at the disk takes 20. */
function simulatedHost() {
  let now = 0;
  const freshness = new Freshness(() => now);
  const ask = (file) => {
    const due = freshness.isCheckDue(file);
    if (due) freshness.check(() => ((now += 20), { changed: false, files: FILES.length }));
    freshness.answered(file);
    now += 10;
    return due;
  };
  return { ask, wait: (ms) => (now += ms), checksFor: (files) => files.filter(ask).length };
}

const FILES = Array.from({ length: 2000 }, (_, index) => `${index}.ts`);

test('a build looks at the disk now and then, not for each file', () => {
  const checks = simulatedHost().checksFor(FILES);
  expect(checks).toBeGreaterThan(5);
  expect(checks).toBeLessThan(20);
});

test('a file that is asked for again starts a new build, and so does a pause', () => {
  const host = simulatedHost();
  host.checksFor(FILES.slice(0, 50));
  expect(host.ask('new.ts')).toBe(false);
  expect(host.ask(FILES[3])).toBe(true);
  expect(host.ask(FILES[4])).toBe(true);
  expect(host.ask('newer.ts')).toBe(false);
  host.wait(600);
  expect(host.ask('newest.ts')).toBe(true);
});

test('a host that compiles each file for two targets does not cause a look for each', () => {
  expect(simulatedHost().checksFor(FILES.flatMap((file) => [file, file]))).toBeLessThan(150);
});
