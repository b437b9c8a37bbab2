// slow-reader.js ROWS: streams rows of 1 kB through a pool to a reader that pauses, and prints its peak memory.
import { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createPool } from 'enclose-ts/threads';

function* rows(count: number): Generator<string> {
  for (let id = 0; id < count; id++) yield String(id).padEnd(1000, 'x');
}

async function main(count: number): Promise<void> {
  const pool = createPool({ threads: 2 });
  let [read, bytes] = [0, 0];
  const reader = new Writable({
    objectMode: true,
    write(row: string, _, done) {
      bytes += row.length;
      if (++read % 10_000 === 0) setTimeout(done, 100);
      else done();
    },
  });
  await pipeline(
    pool.stream(Readable.from(rows(count)), (row: string) => row.toUpperCase()),
    reader,
  );
  await pool.close();
  console.log(JSON.stringify({ bytes, megabytes: (process.resourceUsage().maxRSS * 1024) / 1e6 }));
}

main(Number(process.argv[2]));
