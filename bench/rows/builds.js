// Build rows. Each sample is a whole process.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { createEffect } = require('../projects/effect');
const { CLOSURES_PER_FILE, createJobs } = require('../projects/jobs');
const { createRxjs } = require('../projects/rxjs');
const { compare, interleave, median, runProcess } = require('../support/measure');

const FILES = 200;

const build = (project, tool) => () => runProcess('build.js', [tool], project.dir);

function forgetPlans(project) {
  project.write({ 'node_modules/.cache': null, 'enclose.manifest.json': null });
}

const coldBuild = (project) => () => (forgetPlans(project), build(project, 'enclose')());

function outputOf(project, tool) {
  const files = fs.readdirSync(path.join(project.dir, 'out', tool), { recursive: true });
  return files.filter((file) => file.endsWith('.js')).map((file) => [file, project.read(`out/${tool}/${file}`)]);
}

/** The manifest lists every closure with all its captures judged, and a worker gives the local results. */
function checkShipped(project, count) {
  const { closures } = project.manifest();
  assert.equal(closures.length, count);
  assert.ok(closures.every(({ captures }) => captures.length > 0));
  assert.ok(closures.every(({ captures }) => captures.every(({ verdict }) => verdict !== 'rejected')));
  const [shipped, local] = JSON.parse(project.run('out/enclose/main.js'));
  assert.deepEqual(shipped, local);
}

const peerBuilds = (project, withDirectives = project) => ({
  worklets: build(withDirectives, 'worklets'),
  typescript: build(project, 'typescript'),
  closureTransform: build(project, 'ts-closure-transform'),
});

const againstBaselines = (samples, { clock }) => ({
  result: compare(samples.ours, samples.babel, clock),
  peers: {
    worklets: compare(samples.worklets, samples.babel, clock),
    'ts-closure-transform': compare(samples.closureTransform, samples.typescript, clock),
  },
});

function rxjs(settings) {
  const project = createRxjs();
  const contenders = { babel: build(project, 'babel'), ours: coldBuild(project) };
  const samples = interleave(settings, { rounds: 9, contenders, peers: peerBuilds(project) });
  assert.deepEqual(outputOf(project, 'enclose'), outputOf(project, 'babel'));
  assert.ok(samples.ours.every(({ loadedTypeScript }) => !loadedTypeScript));
  return [{ work: 'Build of rxjs, nothing shipped', atMost: 1.02, ...againstBaselines(samples, settings) }];
}

function rxjsFive(settings) {
  const project = createRxjs({ closures: true });
  const contenders = { babel: build(project, 'babel'), ours: coldBuild(project) };
  const samples = interleave(settings, { rounds: 5, contenders });
  checkShipped(project, 5);
  return [{ work: 'The same with five shipped closures, cold', atMost: 1.35, ...againstBaselines(samples, settings) }];
}

function large(settings) {
  const project = createEffect();
  const contenders = { babel: build(project, 'babel'), cold: coldBuild(project), warm: build(project, 'enclose') };
  // A warm round may come before the first cold one.
  coldBuild(project)();
  const { babel, cold, warm } = interleave(settings, { rounds: 3, contenders });
  checkShipped(project, 5);
  assert.ok(cold.every(({ loadedTypeScript }) => loadedTypeScript));
  assert.ok(warm.every(({ loadedTypeScript }) => !loadedTypeScript));
  return [
    {
      work: 'Build of Effect with five shipped closures, cold',
      atMost: 1.5,
      result: compare(cold, babel, settings.clock),
    },
    { work: 'Its peak memory', atMost: 1.5, unit: 'MiB', result: compare(cold, babel, 'megabytes') },
    { work: 'The same with the plan cached', atMost: 1.05, result: compare(warm, babel, settings.clock) },
  ];
}

function cold(settings) {
  const project = createJobs({ files: FILES });
  const samples = interleave(settings, {
    rounds: 5,
    contenders: { babel: build(project, 'babel'), ours: coldBuild(project) },
    peers: peerBuilds(project, createJobs({ files: FILES, worklets: true })),
    peerRounds: 2,
  });
  checkShipped(project, FILES * CLOSURES_PER_FILE);
  assert.ok(samples.ours.every(({ loadedTypeScript }) => loadedTypeScript));
  const work = '200 files × 10 closures that use `this`, cold, types checked';
  return [{ work, atMost: 2, ...againstBaselines(samples, settings) }];
}

function warm(settings) {
  const project = createJobs({ files: FILES });
  coldBuild(project)();
  const coldOutput = outputOf(project, 'enclose');
  project.write('out', null);
  const contenders = { babel: build(project, 'babel'), ours: build(project, 'enclose') };
  const samples = interleave(settings, { rounds: 5, contenders });
  assert.deepEqual(outputOf(project, 'enclose'), coldOutput);
  assert.ok(samples.ours.every(({ loadedTypeScript }) => !loadedTypeScript));
  return [{ work: 'The same with the plan cached', atMost: 1.2, ...againstBaselines(samples, settings) }];
}

function watch(settings) {
  const { clock } = settings;
  const sessionsOf = (files, rounds) => {
    const project = createJobs({ files });
    const session = () => (forgetPlans(project), runProcess('watch.js', [], project.dir));
    const { sessions } = interleave(
      { ...settings, ...(rounds && { rounds }) },
      { rounds: 3, contenders: { sessions: session } },
    );
    checkShipped(project, files * CLOSURES_PER_FILE);
    return sessions.map(({ cold, edits }) => ({ cold, edit: { [clock]: median(edits.map((it) => it[clock])) } }));
  };
  const [small, [large]] = [sessionsOf(FILES), sessionsOf(FILES * 10, 1)];
  const [edits, builds] = [small.map(({ edit }) => edit), small.map(({ cold }) => cold)];
  return [
    {
      work: 'An edit to one of those files in watch mode, against the cold build',
      atMost: 0.03,
      percent: true,
      result: compare(edits, builds, clock),
    },
    {
      work: 'The same edit among 2,000 files, against that among 200',
      atMost: 2,
      result: compare(
        edits.map(() => large.edit),
        edits,
        clock,
      ),
    },
  ];
}

function scale(settings) {
  const [small, large] = [FILES, FILES * 10].map((files) => createJobs({ files }));
  const samples = interleave(settings, { rounds: 2, contenders: { small: coldBuild(small), large: coldBuild(large) } });
  checkShipped(large, FILES * 10 * CLOSURES_PER_FILE);
  const time = compare(samples.large, samples.small, settings.clock);
  const budget = samples.large.map(() => ({ megabytes: 800 }));
  const memory = compare(samples.large, budget, 'megabytes');
  return [
    { work: 'Ten times the files, cold: time', atMost: 11, result: time },
    { work: 'Its peak memory, against 800 MiB', atMost: 1, unit: 'MiB', result: memory },
  ];
}

module.exports = { rxjs, 'rxjs-five': rxjsFive, large, cold, warm, watch, scale };
