// A worker that differs from its sender: in its packages, its time zone, its locale, or its release.
const fs = require('node:fs');
const path = require('node:path');
const { createProject } = require('../support/project');
const {
  cleanUp,
  createLog,
  failNextJob,
  scratchFolder,
  SECRET,
  start,
  startRedis,
  startWorker,
  until,
} = require('./bullmq-support');

const PROGRAM = `
  import { appendFileSync } from 'node:fs';
  import { transfer } from 'enclose-ts';
  import { createPool } from 'enclose-ts/bullmq';
  import { rate } from 'rates';

  const { options, call, log } = JSON.parse(process.argv[2]);
  const pool = createPool(options);
  const shared = new Int32Array(new SharedArrayBuffer(4));
  const calls = {
    imported: async () => [await pool.map([1, 2, 3], (n) => n * rate), await pool.run(() => rate)],
    logged: () => pool.run(() => (appendFileSync(log, 'ran\\n'), rate)),
    dynamic: () => pool.run(async () => (await import('rates')).rate),
    plain: () => pool.run(() => 1),
    timed: () => pool.with({ timeout: 60_000 }).run(() => 1),
    environment: () => pool.run(() => [process.env.WHOSE, process.env.SENDER_ONLY]),
    sharedCapture: () => pool.run(() => Atomics.add(shared, 0, 1)),
    sharedResult: () => pool.run(() => ({ memory: new SharedArrayBuffer(4) })),
    async transferred() {
      const bytes = Uint8Array.of(1, 2);
      return [[...(await pool.run((given) => transfer(given.reverse()), transfer(bytes)))], [...bytes]];
    },
  };
  calls[call]()
    .catch(({ code, message }) => ({ code, message }))
    .then((outcome) => (console.log(JSON.stringify(outcome)), pool.close()));`;

const rates = (version, rate) => ({
  'node_modules/rates/package.json': JSON.stringify({ name: 'rates', version, exports: './index.js' }),
  'node_modules/rates/index.js': `exports.rate = ${rate};`,
});
const HOME = { TZ: 'Europe/Paris', LC_ALL: 'en_US.UTF-8' };

let project;
beforeAll(() => (project = createProject({ 'main.js': PROGRAM, ...rates('1.0.0', 10) })).build());
afterAll(() => project.remove());
afterEach(cleanUp);

async function serve({ version = '1.0.0', env } = {}) {
  const [redis, cwd] = [await startRedis(), scratchFolder()];
  for (const [file, text] of Object.entries(rates(version, 20))) {
    fs.mkdirSync(path.dirname(path.join(cwd, file)), { recursive: true });
    fs.writeFileSync(path.join(cwd, file), text);
  }
  await startWorker(redis.url, { cwd, env: { ...HOME, ...env } });
  return redis;
}

async function send({ url }, call, { log, env, ...options } = {}) {
  const input = JSON.stringify({ call, log, options: { redis: url, secret: SECRET, ...options } });
  const settings = { cwd: project.dir, env: { ...process.env, ...HOME, ...env } };
  const { exited, output } = start(process.execPath, ['out/main.js', input], settings);
  expect([await exited, output.stdout]).toEqual([0, expect.stringMatching(/\n$/)]);
  return { outcome: JSON.parse(output.stdout), warnings: output.stderr.match(/The sender has .*?\.(?= )/g) ?? [] };
}

test('another version of a package that a job uses is a warning, once, or an error before the job runs', async () => {
  const redis = await serve({ version: '2.3.0' });
  const warnings = ['The sender has rates 1.0.0, and a worker has rates 2.3.0.'];
  expect(await send(redis, 'imported')).toEqual({ outcome: [[20, 40, 60], 20], warnings });
  expect(await send(redis, 'dynamic')).toEqual({ outcome: 20, warnings });
  expect(await send(redis, 'plain', { skew: 'error' })).toEqual({ outcome: 1, warnings: [] });
  expect(await send(redis, 'dynamic', { skew: 'ignore' })).toEqual({ outcome: 20, warnings: [] });
  const log = createLog();
  const { outcome } = await send(redis, 'logged', { skew: 'error', log: log.file });
  expect([outcome, log.lines()]).toEqual([{ code: 'skew', message: expect.stringContaining(warnings[0]) }, []]);
});

test('so are another time zone and another locale', async () => {
  const redis = await serve({ env: { TZ: 'Asia/Tokyo', LC_ALL: 'de_DE.UTF-8' } });
  expect((await send(redis, 'imported')).warnings).toEqual([
    'The sender has the time zone Europe/Paris, and a worker has the time zone Asia/Tokyo.',
    'The sender has the locale en-US, and a worker has the locale de-DE.',
  ]);
  expect((await send(redis, 'plain', { skew: 'error' })).outcome.code).toBe('skew');
});

test('across machines a worker keeps its environment, shared memory is refused, and transfer copies', async () => {
  const redis = await serve({ env: { WHOSE: 'worker' } });
  const env = { WHOSE: 'sender', SENDER_ONLY: 'hush' };
  expect(await send(redis, 'environment', { env })).toEqual({ outcome: ['worker', null], warnings: [] });
  for (const call of ['sharedCapture', 'sharedResult']) {
    const refusal = { code: 'unserializable-capture', message: expect.stringContaining('SharedArrayBuffer') };
    expect((await send(redis, call)).outcome).toEqual(refusal);
  }
  expect((await send(redis, 'transferred')).outcome).toEqual([
    [2, 1],
    [1, 2],
  ]);
});

/** A worker of the first release runs version 1 alone, and answers any other with `version-mismatch`. */
test.each([
  ['environment', 1],
  ['timed', 1.1],
])('the job of the call "%s" has the version %d, and none of the environment', async (call, version) => {
  const redis = await startRedis();
  const client = redis.client();
  const sent = send(redis, call, { env: { SENDER_ONLY: 'hush-hush' } });
  await until(() => client.llen('bull:enclose:wait'));
  const key = `bull:enclose:${await client.lindex('bull:enclose:wait', 0)}`;
  const data = JSON.parse(await client.hget(key, 'data'));
  expect(data.version).toBe(version);
  for (const { payload } of [data, data.terms]) expect(atob(payload)).not.toContain('hush-hush');
  await failNextJob(client, 'enclose', 'version-mismatch');
  expect((await sent).outcome).toEqual({ code: 'version-mismatch', message: expect.stringContaining('workers first') });
});

test('a job that has lost its terms does not run', async () => {
  const redis = await startRedis();
  const client = redis.client();
  const sent = send(redis, 'timed');
  await until(() => client.llen('bull:enclose:wait'));
  const key = `bull:enclose:${await client.lindex('bull:enclose:wait', 0)}`;
  await client.hset(key, 'data', JSON.stringify({ ...JSON.parse(await client.hget(key, 'data')), terms: undefined }));
  await startWorker(redis.url);
  expect((await sent).outcome.code).toBe('bad-signature');
});
