// Calls outside the table that keep or change what they are handed, as one program on a real pool.
const fs = require('node:fs');
const path = require('node:path');
const { createProject } = require('../support/project');

const PROGRAM = `
  import { toSource } from 'enclose-ts';
  import { createPool } from 'enclose-ts/threads';
  import { attach, measure, register } from 'gauge';
  import { closed, double, Open, skip, sum, tag, tagOf } from 'things';

  const warnings: string[] = [];
  process.on('warning', ({ message }) => warnings.push(message.split('\\n')[0]));
  const [pool, other] = [createPool({ threads: 1 }), createPool({ threads: 1 })];
  const outcomes: Record<string, unknown> = {};

  async function compare(name: string, fn: () => unknown) {
    const shipped = await pool.run(fn);
    outcomes[name] = { shipped, local: fn(), warnings: warnings.splice(0) };
  }

  async function main() {
    const row = { size: 1 };
    tag(row, 2);
    await compare('tagged', () => tagOf(row));

    const source = toSource(() => tagOf(row));
    const shipped = await other.run((text) => [1, 2].map(() => Function('return ' + text)()()), source);
    outcomes.source = { shipped, local: [2, 2], warnings: warnings.splice(0) };

    const seeded = closed(5);
    skip(seeded, 2);
    await compare('seeded', () => seeded.next());

    const unseeded = new Open();
    for (const alias of [unseeded]) skip(alias, 2);
    await compare('unseeded', () => unseeded.next());

    const vector = new Float32Array([1, 2]);
    double(vector);
    await compare('vector', () => sum(vector));

    register('root', Math.sqrt);
    await compare('pure', () => measure(9));

    const options = { limits: { most: 1 } };
    attach(options);
    options.limits.most = 2;
    await compare('kept', () => measure(9));

    console.log(JSON.stringify(outcomes));
    await Promise.all([pool.close(), other.close()]);
  }
  main();`;

let outcomes;

beforeAll(() => {
  const project = createProject({ 'main.ts': PROGRAM });
  try {
    for (const name of ['gauge', 'things']) {
      const installed = path.join(project.dir, 'node_modules', name);
      fs.cpSync(path.join(__dirname, 'packages', name), installed, { recursive: true });
      project.write(`node_modules/${name}/package.json`, { name });
    }
    project.build();
    outcomes = JSON.parse(project.run('main.ts'));
  } finally {
    project.remove();
  }
}, 600_000);

test.each([
  ['a package finds the object that it was given in its WeakMap', 'tagged'],
  ['it does so each time that source is evaluated', 'source'],
  ['a call that is in a recipe is not made again as set-up', 'seeded'],
  ['nor is one that advanced an instance with a random seed', 'unseeded'],
  ['a pure function of the platform may be handed to a package', 'pure'],
])('%s', (_, name) => {
  const { shipped, local, warnings } = outcomes[name];
  expect({ shipped, warnings }).toEqual({ shipped: local, warnings: [] });
});

test('a call that changed its argument does not change it again', () => {
  const { shipped, local, warnings } = outcomes.vector;
  expect(shipped).toBe(local);
  expect(warnings).toEqual([expect.stringContaining('it changed an object that it was given')]);
});

test('an object that a package keeps and the project then changes gets a warning', () => {
  expect(outcomes.kept.warnings).toEqual([expect.stringMatching(/^attach .* keeps an object that has changed since/)]);
});
