// Runs the entries through Vite's dev server, again and again.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import { createServer } from 'vite';

const { entries, sender } = JSON.parse(readFileSync('host.json', 'utf8'));
const { runFixtures } = createRequire(import.meta.url)(sender);
const server = await createServer({ server: { middlewareMode: true, ws: false } });
const loaders = Object.entries(entries).map(([name, file]) => [name.split('/')[0], () => server.ssrLoadModule(file)]);

for (;;) {
  await runFixtures('ship', 'outcomes.bin', Object.fromEntries(loaders));
  await sleep(500);
}
