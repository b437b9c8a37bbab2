const { createHmac } = require('node:crypto');
const { Queue } = require('bullmq');
const { Signer } = require('../../dist/src/engines/bullmq/signer');
const { createLog, expectSquares, SECRET, startRedis, startWorker, until, useSender } = require('./bullmq-support');

const send = useSender();

/** A genuine call of one item that waits in Redis, since no worker runs yet. */
async function waitingCall(redis, job) {
  const client = redis.client();
  const log = createLog();
  const sender = send(redis.url, { log: log.file, ...job });
  await until(() => client.llen('bull:enclose:wait'));
  const id = await client.lindex('bull:enclose:wait', 0);
  const key = `bull:enclose:${id}`;
  const data = JSON.parse(await client.hget(key, 'data'));
  const [capturesKey] = await client.keys('*:enclose:call:*');
  return { client, log, sender, id, key, data, capturesKey };
}

async function expectRefused(redis, { sender, log }, code = 'bad-signature') {
  const worker = await startWorker(redis.url);
  expect((await sender.outcome()).code).toBe(code);
  expect(log.lines()).toEqual([]);
  expectSquares(await send(redis.url, { items: 3 }).outcome(), 3);
  expect(worker.output.stderr).toContain('Refused job');
}

test('a job signed with another secret is refused without running, and the worker carries on', async () => {
  const redis = await startRedis();
  await expectRefused(redis, await waitingCall(redis, { options: { secret: 'another' } }));
});

test.each([
  ['no signature', (data) => ({ ...data, signature: undefined })],
  ['a cut signature', (data) => ({ ...data, signature: data.signature.slice(0, 8) })],
  ['a changed payload', (data) => ({ ...data, payload: `${data.payload}\n` })],
  ['a changed version', (data) => ({ ...data, version: 2 })],
  ['no data', () => null],
])('so is a job with %s', async (_, change) => {
  const redis = await startRedis();
  const call = await waitingCall(redis);
  await call.client.hset(call.key, 'data', JSON.stringify(change(call.data)));
  await expectRefused(redis, call);
});

test('so is a job whose captures were changed', async () => {
  const redis = await startRedis();
  const call = await waitingCall(redis);
  await call.client.hset(call.capturesKey, 'payload', call.data.payload);
  await expectRefused(redis, call);
});

test('a job of a later format is refused as such', async () => {
  const redis = await startRedis();
  const call = await waitingCall(redis);
  const signed = JSON.stringify(['enclose-ts', 2, 'enclose', 'job', call.id]) + call.data.payload;
  const signature = createHmac('sha256', SECRET).update(signed).digest('hex');
  await call.client.hset(call.key, 'data', JSON.stringify({ ...call.data, version: 2, signature }));
  await expectRefused(redis, call, 'version-mismatch');
});

test('a genuine job under another id, and jobs of other programs, do not run', async () => {
  const redis = await startRedis();
  const { client, log, sender, id, data } = await waitingCall(redis);
  const queue = new Queue('enclose', { connection: client });
  await queue.add('enclose-ts', data, { jobId: `${id}1` });
  await queue.add('email', { to: 'nobody' });
  await startWorker(redis.url);
  expectSquares(await sender.outcome(), 1);
  await until(async () => (await queue.getFailedCount()) === 2);
  expect(log.lines()).toEqual(['0']);
});

test('a result that no worker signed is refused', async () => {
  const redis = await startRedis();
  const { client, sender, id, data } = await waitingCall(redis);
  const fields = Object.entries({ job: id, ...data }).flat();
  await client.xadd(`bull:enclose:enclose:outcomes:${id.split('.')[0]}`, '*', ...fields);
  expect(await sender.outcome()).toEqual({ code: 'bad-signature', message: expect.stringContaining('a result') });
});

test('an envelope opens only for its own queue, purpose and id', () => {
  const signer = new Signer(SECRET, 'q');
  const envelope = signer.seal('job', 'a', Uint8Array.of(1, 2));
  expect([...signer.open('job', 'a', envelope)]).toEqual([1, 2]);
  expect([
    new Signer(SECRET, 'other').open('job', 'a', envelope),
    signer.open('outcome', 'a', envelope),
    signer.open('captures', 'a', envelope),
    signer.open('job', 'b', envelope),
  ]).toEqual(Array(4).fill('bad-signature'));
});
