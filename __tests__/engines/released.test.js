// The BullMQ jobs, answers, options, flags and codes of the first release. See __fixtures__/released/README.md.
const { createHmac } = require('node:crypto');
const { Queue } = require('bullmq');
const { startWorker } = require('../../dist/src/engines/bullmq');
const { unpack } = require('../../dist/src/runtime/internal');
const { names, projectWith, readJson } = require('../released/corpus');
const { cleanUp, failNextJob, start, startRedis, until } = require('./bullmq-support');

const COMMAND = require.resolve('../../dist/src/cli/main.js');
const calls = { run: readJson('bullmq/run.json'), map: readJson('bullmq/map.json') };
const { secret, queue } = calls.run;

let project;
beforeAll(() => (project = projectWith({ 'compiled/babel': 'out' })));
afterAll(() => project.remove());
afterEach(cleanUp);

const sign = (version, id, payload) =>
  createHmac('sha256', secret)
    .update(JSON.stringify(['enclose-ts', version, queue, 'outcome', id]) + payload)
    .digest('hex');

/** The released sender reads an answer's fields by their positions. */
const answerOf = ([, job, , version, , payload, , signature]) => ({ job, version, payload, signature });

/** Puts the call in Redis as the released sender did, and gives the answer. */
async function replay(redis, { job, captures, answer }) {
  const client = redis.client();
  await client.hset(captures.key, captures.fields);
  await new Queue(queue, { connection: client }).add(job.name, job.data, { jobId: job.id });
  await until(() => client.xlen(answer.key));
  const [[, fields]] = await client.xrange(answer.key, '-', '+');
  return answerOf(fields);
}

async function expectAnswer(given, call) {
  const released = answerOf(call.answer.fields);
  expect(released.signature).toBe(sign(1, call.job.id, released.payload));
  expect(given).toMatchObject({ job: call.job.id, version: '1', signature: sign(1, call.job.id, given.payload) });
  class Point {}
  const open = ({ payload }) => unpack(Buffer.from(payload, 'base64'), { classes: [Point.prototype, Point] });
  expect(await open(given)).toStrictEqual(await open(released));
}

test('the worker command, with all its flags and variables, runs a released job', async () => {
  const flags = { '--queue': queue, '--threads': 1, '--root': '.', '--connect-timeout': 9e4, '--lock-duration': 9e4 };
  expect(['--redis', ...Object.keys(flags), '-h', '--help']).toEqual(names.flags.worker);
  expect(names.variables).toEqual(['ENCLOSE_REDIS', 'ENCLOSE_SECRET']);
  for (const byFlag of [true, false]) {
    const redis = await startRedis();
    const env = { ...process.env, ENCLOSE_SECRET: secret, ...(!byFlag && { ENCLOSE_REDIS: redis.url }) };
    const args = Object.entries({ ...flags, ...(byFlag && { '--redis': redis.url }) }).flat();
    await start(process.execPath, [COMMAND, 'worker', ...args], { env }).printed('ready');
    await expectAnswer(await replay(redis, calls.run), calls.run);
  }
});

test('startWorker, with all its options, runs a released map', async () => {
  const redis = await startRedis();
  const options = {
    connectTimeout: 90_000,
    lockDuration: 90_000,
    onError: jest.fn(),
    queue,
    redis: redis.url,
    resourceLimits: { maxOldGenerationSizeMb: 256 },
    root: '.',
    secret,
    threads: 1,
  };
  expect(Object.keys(options)).toEqual(names.options.startWorker);
  const worker = await startWorker(options);
  try {
    await expectAnswer(await replay(redis, calls.map), calls.map);
  } finally {
    await worker.close();
  }
  expect(options.onError).not.toHaveBeenCalled();
});

/** Runs the released program on this build's pool, with all its options. */
function send(redis, kind, connectTimeout = 90_000) {
  const options = { closeTimeout: 1000, connectTimeout, maxBytes: 100_000, queue, redis: redis.url, secret };
  expect(Object.keys(options)).toEqual(names.options.bullmq);
  const sender = start(process.execPath, ['out/jobs.js', kind, JSON.stringify(options)], { cwd: project.dir });
  return sender.exited.then(() => JSON.parse(sender.output.stdout || JSON.stringify(sender.output)));
}

/** Stands in for the released worker: `act` gets the id of the sender's job. */
async function sendAnd(kind, act) {
  const redis = await startRedis();
  const client = redis.client();
  const outcome = send(redis, kind);
  await until(() => client.llen(`bull:${queue}:wait`));
  await act(client, await client.lindex(`bull:${queue}:wait`, 0));
  return outcome;
}

const answering = (kind, version, signatureOf) => (client, job) => {
  const { payload } = answerOf(calls[kind].answer.fields);
  const fields = Object.entries({ job, version, payload, signature: signatureOf(version, job, payload) });
  return client.xadd(`bull:${queue}:enclose:outcomes:${job.split('.')[0]}`, '*', ...fields.flat());
};

test.each(['run', 'map'])("a pool opens the released worker's answer to a %s", async (kind) => {
  expect(await sendAnd(kind, answering(kind, 1, sign))).toEqual(calls[kind].outcome);
});

const CAUSES = {
  'bad-signature': () => sendAnd('run', answering('run', 1, String)),
  'version-mismatch': () => sendAnd('run', answering('run', 1000, sign)),
  'job-lost': () => sendAnd('run', (client) => failNextJob(client, queue, 'unknown')),
  'no-worker': async () => send(await startRedis(), 'run', 5000),
  'no-redis': async () => send(await startRedis('--requirepass', 'not given'), 'run'),
};

test.each(Object.keys(CAUSES))('a pool rejects with %s for its cause', async (code) => {
  expect(await CAUSES[code]()).toEqual({ code });
});

test('the other codes of PoolError are those that __tests__/released provokes', () => {
  const others = ['missing-peer', 'never-settles', 'pool-closed', 'worker-died'];
  expect(names.codes.PoolError.filter((code) => !(code in CAUSES))).toEqual(others);
});
