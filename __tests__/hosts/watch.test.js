// In watch modes, an edit brings every output that depends on it up to date.
const { setTimeout: sleep } = require('node:timers/promises');
const { FILES, JOB, STEPS } = require('./support/edits');
const { HOSTS, setUp, tspc } = require('./support/hosts');
const { eventually } = require('./support/project');

const watching = (host, ...flags) => ({ ...host, build: [...host.build, '--watch', ...flags] });
const checked = tspc({ noCheck: false });

/** `mended` is how a host says that a build had no error. */
const WATCHERS = {
  tspc: { ...watching(checked, '--preserveWatchOutput'), mended: 'Found 0 errors' },
  'tspc --build': {
    ...watching({ ...checked, build: ['ts-patch/bin/tspc.js', '--build'] }, '--preserveWatchOutput'),
    mended: 'Found 0 errors',
  },
  rollup: watching(HOSTS.rollup),
  'vite build': watching(HOSTS.vite),
  'vite dev server': {
    ...HOSTS.vitest,
    configs: ['vite.config.mjs', 'vite-dev.config.mjs'],
    build: ['./vite-dev.config.mjs'],
  },
  vitest: { ...HOSTS.vitest, build: ['vitest/vitest.mjs', 'watch'] },
  esbuild: watching(HOSTS.esbuild),
  webpack: watching(HOSTS.webpack),
  // It learns what to watch only from a file that compiles, so one must be left when the job's is rejected.
  'babel-loader': { ...watching(HOSTS['babel-loader']), otherEntries: [{ name: 'support', input: 'remote.ts' }] },
};

test.each(Object.keys(WATCHERS))('%s', async (name) => {
  const host = WATCHERS[name];
  const project = setUp(host, FILES, [JOB]);
  const watcher = project.start(host.build);
  const outcome = () => project.outcomes().job;

  for (const step of STEPS) {
    // No result of an earlier step may pass for this one's.
    if (step !== STEPS[0] && !host.mended) project.write('out', null);
    watcher.output = '';
    project.write(step.edit);
    try {
      await eventually(() => {
        if (step.error) {
          return expect(watcher.output + (host.testFiles ? outcome().error?.message : '')).toContain(step.error);
        }
        expect(outcome()).toMatchObject({ value: step.value });
        if (host.mended && !step.edit['enclose.config.json']) expect(watcher.output).toContain(host.mended);
      });
    } catch (error) {
      await project.remove();
      throw new Error(`After "${step.name}": ${error.message}\n\n${watcher.output}`, { cause: error });
    }
    // A watcher needs a moment after a build to take up its files again.
    await sleep(1000);
  }
  await project.remove();
});
