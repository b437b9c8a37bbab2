import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { env } from 'node:process';
import { collect, scenario } from './scenario';

scenario('a thread sees the environment as it was at each call', async (_, open) => {
  const pool = open({ threads: 1 });
  process.env.GONE = 'here';
  await pool.run(() => 'the thread has started');
  const read = (): unknown[] => [process.env.REGION, 'GONE' in process.env];
  process.env.REGION = 'north';
  const first = pool.run(read);
  const streamed = pool.stream([1], read);
  delete process.env.GONE;
  const second = pool.map([1], read);
  process.env = { ...process.env, REGION: 'south' };
  assert.deepEqual(await Promise.all([first, second, collect(streamed), pool.run(read)]), [
    ['north', true],
    [['north', false]],
    [['north', true]],
    ['south', false],
  ]);
});

scenario('built-ins and child processes see the environment too', async (_, open) => {
  const pool = open({ threads: 1 });
  await pool.run(() => 'the thread has started');
  process.env.REGION = 'north';
  const script = ['-p', 'process.env.REGION'];
  assert.equal(await pool.run((node: string) => String(execFileSync(node, script)), process.execPath), 'north\n');
  process.env.TMPDIR = process.env.TEMP = '/elsewhere';
  assert.equal(await pool.run(() => tmpdir()), '/elsewhere');
  process.env.REGION = 'south';
  assert.equal(await pool.run(() => env.REGION), 'south');
});

scenario('what a job writes to the environment stays on its thread, and yields to the sender', async (_, open) => {
  const pool = open({ threads: 1 });
  process.env.REGION = 'north';
  await pool.run(() => void Object.assign(process.env, { REGION: 'south', OWN: 'mine' }));
  assert.deepEqual([process.env.REGION, process.env.OWN], ['north', undefined]);
  assert.deepEqual(await pool.run(() => [process.env.REGION, process.env.OWN]), ['north', 'mine']);
});

scenario('a thread follows a change of TZ', async (_, open) => {
  const pool = open({ threads: 1 });
  const hour = (): number => new Date(0).getHours();
  for (const zone of ['UTC', 'Asia/Tokyo', 'America/Lima']) {
    process.env.TZ = zone;
    assert.equal(await pool.run(hour), hour());
  }
});
