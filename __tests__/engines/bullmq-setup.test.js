const fs = require('node:fs');
const path = require('node:path');
const { createProject } = require('../support/project');
const { cleanUp, scratchFolder, SECRET, spawnWorker, start, startRedis, startWorker } = require('./bullmq-support');

const REPOSITORY = path.join(__dirname, '../..');

afterEach(cleanUp);

test('there is no default secret and no default Redis', async () => {
  const { createPool, startWorker: startInProcess, ...others } = require('../../dist/src/engines/bullmq');
  const { url } = await startRedis();
  delete process.env.ENCLOSE_SECRET;
  expect(others).toEqual({});
  expect(() => createPool({ redis: url })).toThrow(/secret is required.*ENCLOSE_SECRET/);
  expect(() => createPool({ redis: url, secret: '' })).toThrow(/"secret"/);
  expect(() => createPool({ secret: SECRET })).toThrow(/needs the option "redis"/);
  expect(() => createPool({ redis: 'nowhere', secret: SECRET })).toThrow(/redis:\/\/ or rediss:\/\//);
  await expect(startInProcess({ redis: url })).rejects.toThrow(/secret is required/);

  const worker = spawnWorker(url, { secret: '' });
  expect([await worker.exited, worker.output.stderr]).toEqual([2, expect.stringContaining('ENCLOSE_SECRET')]);
});

test('a missing peer names the install command', async () => {
  const { url } = await startRedis();
  const dir = scratchFolder();
  const { dependencies } = require('../../package.json');
  for (const name of ['package.json', 'dist']) {
    fs.cpSync(path.join(REPOSITORY, name), path.join(dir, 'node_modules/enclose-ts', name), { recursive: true });
  }
  for (const name of Object.keys(dependencies)) {
    const link = path.join(dir, 'node_modules', name);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(path.join(REPOSITORY, 'node_modules', name), link, 'junction');
  }
  for (const args of [
    ['--eval', `require('enclose-ts/bullmq').createPool({ redis: '${url}' })`],
    ['node_modules/enclose-ts/dist/src/cli/main.js', 'worker', '--redis', url],
  ]) {
    const { exited, output } = start(process.execPath, args, { cwd: dir, env: { ENCLOSE_SECRET: SECRET } });
    expect(await exited).not.toBe(0);
    expect(output.stderr).toContain('npm install bullmq ioredis');
  }
});

test('a pool reconnects after idle time and after an error, to a worker in its own process', async () => {
  const { url } = await startRedis();
  const project = createProject({
    'main.ts': `
      import { setTimeout as sleep } from 'node:timers/promises';
      import { createPool, startWorker } from 'enclose-ts/bullmq';
      async function main() {
        const options = { redis: '${url}', secret: 's', queue: 'mine' };
        const pool = createPool({ ...options, connectTimeout: 2000 });
        console.log(await pool.run(() => 0).catch((error) => error.code));
        const worker = await startWorker(options);
        console.log(await pool.run(() => 1));
        await sleep(2500);
        console.log(await pool.run(() => 2));
        await Promise.all([worker.close(), worker.close()]);
      }
      main();`,
  });
  try {
    project.build();
    expect(project.node(['out/main.js'])).toMatchObject({ status: 0, stdout: 'no-worker\n1\n2\n', stderr: '' });
  } finally {
    project.remove();
  }
});

test('examples/bullmq ships a method and leaves its socket behind', async () => {
  const { url } = await startRedis();
  await startWorker(url);
  const read = (file) => [file, fs.readFileSync(path.join(REPOSITORY, 'examples/bullmq', file))];
  const project = createProject(Object.fromEntries(['main.ts', 'package.json', 'tsconfig.json'].map(read)));
  try {
    const env = { ...process.env, ENCLOSE_REDIS: url, ENCLOSE_SECRET: SECRET };
    const { exited, output } = start('npm', ['start', '--silent'], { cwd: project.dir, env });
    expect([await exited, output]).toEqual([0, { stdout: 'Primes below 1000000: 78498\n', stderr: '' }]);
    const [closure] = project.manifest().closures;
    expect(closure.captures).toContainEqual(expect.objectContaining({ path: 'this.countFrom', fix: 'detach' }));
    expect(closure.leftBehind).toContain('this.monitor');
  } finally {
    project.remove();
  }
});
