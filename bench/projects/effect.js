// The published source of Effect, 7 MB of deeply generic TypeScript, as if it were the user's own.
const fs = require('node:fs');
const path = require('node:path');
const { createScratch } = require('./scratch');

const SOURCE = path.join(__dirname, '../node_modules/effect/src');

/** Five closures, each of which takes code of Effect with it. */
const MAIN = `import { createPool, type Pool } from 'enclose-ts/threads';
import * as Arrays from './effect/Array.js';
import * as BigDecimal from './effect/BigDecimal.js';
import * as Duration from './effect/Duration.js';
import * as HashMap from './effect/HashMap.js';
import * as Option from './effect/Option.js';

async function resultsOn(pool: Pool, size: number): Promise<unknown[]> {
  const results = await Promise.all([
    pool.run(() => Arrays.chunksOf(['a', 'b', 'c', 'd'], size)),
    pool.run(() => Option.getOrNull(Option.map(Option.some(4), (value) => value * size))),
    pool.run(() => Duration.toSeconds(Duration.minutes(size))),
    pool.run(() => HashMap.has(HashMap.set(HashMap.empty<number, string>(), size, 'x'), 3)),
    pool.run(() => BigDecimal.format(BigDecimal.multiply(BigDecimal.fromBigInt(7n), BigDecimal.unsafeFromNumber(size)))),
  ]);
  await pool.close();
  return results;
}

const local = { run: async (fn: () => unknown) => fn(), close() {} } as unknown as Pool;

Promise.all([createPool({ threads: 1 }), local].map((pool) => resultsOn(pool, 3))).then((both) =>
  console.log(JSON.stringify(both)),
);
`;

function createEffect() {
  const sources = fs.readdirSync(SOURCE, { recursive: true }).filter((file) => file.endsWith('.ts'));
  return createScratch({
    ...Object.fromEntries(sources.map((file) => [`src/effect/${file}`, fs.readFileSync(path.join(SOURCE, file))])),
    'src/main.ts': MAIN,
    // Its hashes are kept in a cache, which every closure would be warned of in every round.
    'enclose.config.json': { rules: { 'worker-local-write': 'off' } },
  });
}

module.exports = { createEffect };
