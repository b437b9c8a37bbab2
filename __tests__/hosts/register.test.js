const { NODE_22, NODE_26, createHostProject } = require('./support/project');

const FLAG = ['--import', 'enclose-ts/register'];

const JOB = `import { createPool } from 'enclose-ts/threads';
import { Socket } from 'node:net';
import { scale } from './helper.js';

class Job {
  link = new Socket();
  constructor(private by: number) {}
  async run() {
    const pool = createPool();
    try { return await pool.map([1, 2], (n) => scale(n) + this.by); } finally { await pool.close(); }
  }
}
new Job(1).run().then((result) => console.log(JSON.stringify(result)));
`;
const HELPER = 'enum Factor { Ten = 10 }\nexport const scale = (n: number) => n * Factor.Ten;\n';

describe.each([
  ['this Node', process.execPath],
  ['Node 22', NODE_22],
  ['Node 26', NODE_26],
])('%s', (_, node) => {
  let project;
  afterEach(() => project.remove());

  function run(files, entry = 'job.ts') {
    project = createHostProject({ 'tsconfig.json': null, ...files }, { node, name: 'my projèct #1' });
    return project.exec([...FLAG, entry]);
  }
  const printed = (output) => ({ status: 0, output: `${output}\n`, stdout: `${output}\n` });

  test.each(['commonjs', 'module', undefined])('runs a job on the thread pool, with "type": %s', (type) => {
    expect(run({ 'package.json': { type }, 'job.ts': JOB, 'helper.ts': HELPER })).toEqual(printed('[11,21]'));
    expect(project.manifest().closures).toHaveLength(1);
  });

  test.each(['commonjs', 'module'])('finds files as TypeScript does, with "type": %s', (type) => {
    const result = run({
      'package.json': { type, imports: { '#inner': './lib/inner.js' } },
      'tsconfig.json': { compilerOptions: { paths: { '@lib/*': ['./lib/*'] }, jsx: 'react', jsxFactory: 'h' } },
      'lib/index.ts': "export * from './a';",
      'lib/a.ts': "export const a: string = 'a';",
      'lib/b.ts': "export const b: string = 'b';",
      'lib/b.js': "throw new Error('left by an earlier build');",
      'lib/inner.ts': "export const inner: string = 'inner';",
      'lib/view.tsx': 'const h = (tag: string) => tag;\nexport const view = <p />;',
      'lib/old.cts': "export = { old: 'old' as string };",
      'lib/data.json': { n: 1 },
      'job.ts': `
        import { a } from './lib';
        import { b } from '@lib/b.js';
        import { inner } from '#inner';
        import { view } from './lib/view.js';
        import legacy from './lib/old.cjs';
        import data from './lib/data.json';
        console.log(a, b, inner, view, legacy.old, String(data.n));`,
    });
    expect(result).toEqual(printed('a b inner p old 1'));
  });

  test('a top-level await makes an ES module, which shares CommonJS files with require', () => {
    const result = run({
      'state.ts': 'export const seen: string[] = [];\nexport default 7;',
      'barrel.ts': "export * from './state';",
      'other.ts': "import { seen } from './state';\nseen.push(typeof __dirname);",
      'job.ts': `
        import seven from './state';
        import { seen } from './barrel';
        await import('./other');
        console.log(seen.join(), String(seven), import.meta.url.endsWith('job.ts') + '');`,
    });
    expect(result).toEqual(printed('string 7 true'));
  });

  test('a CommonJS entry is the main module, and can import an ES module', () => {
    const result = run({
      'later.mts': 'export const value: string = await Promise.resolve("later");',
      'job.ts': "import('./later.mjs').then(({ value }) => console.log(value, String(require.main === module)));",
    });
    expect(result).toEqual(printed('later true'));
  });

  test.each([
    ['job.cjs', "const { pack, unpack } = require('enclose-ts');"],
    ['job.mjs', "import { pack, unpack } from 'enclose-ts';"],
  ])('compiles plain JavaScript: %s', (entry, load) => {
    const body = 'const by = 4;\nunpack(pack((n) => n * by)).then((fn) => console.log(String(fn(2))));';
    expect(run({ [entry]: `#!/usr/bin/env node\n${load}\n${body}` }, entry)).toEqual(printed('8'));
  });

  test.each(['cts', 'mts'])('a worker thread inherits the flag: worker.%s', (extension) => {
    const result = run({
      'job.ts': `import { Worker } from 'node:worker_threads';\nnew Worker('./worker.${extension}');`,
      [`worker.${extension}`]: `
        import { pack, unpack } from 'enclose-ts';
        const by: number = 4;
        unpack<(n: number) => number>(pack((n: number) => n * by)).then((fn) => console.log(String(fn(2))));`,
    });
    expect(result).toEqual(printed('8'));
  });

  test.each(['cts', 'mts'])('errors name the position: job.%s', (extension) => {
    const entry = `job.${extension}`;
    const thrown = run({ [entry]: "type A = 1;\n\nconst a: A = 1; throw new Error('here');" }, entry);
    expect(thrown.output).toContain(`${entry}:3:23`);
    project.write(entry, 'const a = 1;\nconst = 2;');
    expect(project.exec([...FLAG, entry])).toMatchObject({
      status: 1,
      output: expect.stringContaining(`${entry}:2:7`),
    });
    project.write(entry, "import { pack } from 'enclose-ts';\nlet total = 0;\npack(() => total++);");
    expect(project.exec([...FLAG, entry])).toMatchObject({
      status: 1,
      output: expect.stringContaining(`error[lost-write] ${entry}:3:`),
    });
  });

  test('a warm start loads no compiler', () => {
    const report =
      "process.on('exit', () => console.log(String(Object.keys(require.cache).some((file) => file.endsWith('typescript.js')))));";
    expect(run({ 'job.ts': JOB + report, 'helper.ts': HELPER })).toEqual(printed('[11,21]\ntrue'));
    expect(project.exec([...FLAG, 'job.ts'])).toEqual(printed('[11,21]\nfalse'));
  });

  test('reads UTF-16, in a tsconfig too', () => {
    const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
    const job = utf16(JOB.replaceAll('\n', '\r\n').replace('./helper', '~/helper'));
    const tsconfig = utf16('{ "compilerOptions": { "paths": { "~/*": ["./*"] } } }');
    expect(run({ 'job.ts': job, 'helper.ts': `\uFEFF${HELPER}`, 'tsconfig.json': tsconfig })).toEqual(
      printed('[11,21]'),
    );
  });
});
