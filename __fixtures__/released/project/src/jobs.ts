// Makes one call through BullMQ, and prints how it ended: `jobs.js run|map OPTIONS`.
import { createPool } from 'enclose-ts/bullmq';
import { Point } from './money';

const pool = createPool(JSON.parse(process.argv[3]));
const origin = { y: 4 };

async function run(): Promise<unknown> {
  const point = await pool.run((x: number) => new Point(x, origin.y), 3);
  return [point instanceof Point, point.norm()];
}

const map = () => pool.map([1, 2, 3], (n, index) => n * origin.y + index, { batchSize: 3 });

void (process.argv[2] === 'run' ? run() : map())
  .then(
    (result) => ({ result }),
    ({ code }) => ({ code }),
  )
  .then((outcome) => (console.log(JSON.stringify(outcome)), pool.close()));
