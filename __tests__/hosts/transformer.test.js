const path = require('node:path');
const { readFolder } = require('../support/fixtures');
const { createHostProject } = require('./support/project');

const TSPC = ['ts-patch/bin/tspc.js', '--pretty', 'false'];
const PLUGIN = { transform: 'enclose-ts/transformer' };

const tsconfig = (options, more) => ({
  compilerOptions: {
    target: 'ES2022',
    module: 'node16',
    lib: ['ES2023'],
    types: ['node'],
    strict: true,
    skipLibCheck: true,
    rootDir: 'src',
    outDir: 'out',
    plugins: [PLUGIN],
    ...options,
  },
  include: ['src'],
  ...more,
});

/** Prints what a closure gives in place, then after a round trip. */
const ROUND_TRIP = `import { pack, unpack, type Shippable } from 'enclose-ts';
export async function both(fn: Shippable<() => unknown>) {
  const shipped = await unpack<() => unknown>(pack(fn));
  console.log(JSON.stringify([fn(), shipped()]));
}
`;

const REJECTED = `import { Socket } from 'node:net';
import { pack } from 'enclose-ts';
const link = new Socket();
let total = 0;
pack(() => link.write('é😀'));
pack(() => total++);
`;

describe.each([
  ['TypeScript 6', undefined],
  ['TypeScript 5.9', 'typescript-5'],
])('%s', (_, toolchain) => {
  let project;
  const create = (files) => (project = createHostProject({ 'tsconfig.json': tsconfig(), ...files }, { toolchain }));
  afterEach(() => project.remove());

  test('errors are compiler diagnostics, with the text that Babel gives', () => {
    create({ 'src/job.ts': REJECTED });
    const { status, output } = project.exec(TSPC);
    expect(status).toBe(2);
    const headings = [
      ...output.matchAll(/^src\/job\.ts\((\d+),(\d+)\): error TS\d+: error\[(.*)\] src\/job\.ts:\1:\2$/gm),
    ];
    expect(headings.map(([, line, , code]) => [line, code])).toEqual([
      ['5', 'unserializable-capture'],
      ['6', 'lost-write'],
    ]);
    const texts = output.split(/^src\/job\.ts\(.*?TS\d+: /m).slice(1);
    for (const text of texts) expect(() => project.transform('src/job.ts')).toThrow(text.trim());
  });

  test('takes options inline, and warnings do not fail the build', () => {
    const rules = { 'unserializable-capture': 'off', 'lost-write': 'warn' };
    create({ 'src/job.ts': REJECTED, 'tsconfig.json': tsconfig({ plugins: [{ ...PLUGIN, rules }] }) });
    expect(project.exec(TSPC)).toEqual({
      status: 0,
      stdout: '',
      output: expect.stringContaining('warning[lost-write]'),
    });
    project.write('tsconfig.json', tsconfig({ plugins: [{ ...PLUGIN, rule: {} }] }));
    expect(project.exec(TSPC)).toMatchObject({ status: 1, output: expect.stringContaining('"rules"') });
  });

  test.each([{ after: true }, { transformProgram: true }, { type: 'config' }])('says to remove %j', (keys) => {
    create({
      'src/both.ts': ROUND_TRIP,
      'tsconfig.json': tsconfig({ noCheck: true, plugins: [{ ...PLUGIN, ...keys }] }),
    });
    expect(project.exec(TSPC)).toMatchObject({
      status: 1,
      output: expect.stringContaining(`Remove "${Object.keys(keys)}"`),
    });
  });

  test('declarations, and files with nothing shipped, are as without the plugin', () => {
    create({
      'tsconfig.json': tsconfig({ declaration: true, declarationMap: true }),
      'src/both.ts': ROUND_TRIP,
      'src/plain.ts': '// A comment\nexport const double = (n: number) => n * 2;\n',
      'src/lib.ts':
        'export const triple = (n: number) => n * 3;\nexport default function (n: number) { return n + 1; }\nexport class A { #x = 1; get x() { return this.#x; } }\n',
      'src/job.ts':
        "import { both } from './both';\nimport next, { A, triple } from './lib';\nboth(() => next(triple(new A().x)));\n",
    });
    const build = () => (project.succeed(TSPC), readFolder(path.join(project.dir, 'out')));
    const withPlugin = build();
    expect(project.succeed(['out/job.js'])).toBe('[4,4]\n');
    project.write('tsconfig.json', tsconfig({ declaration: true, declarationMap: true, plugins: [] }));
    const without = build();
    expect(Object.keys(without).filter((file) => without[file] !== withPlugin[file])).toEqual(['job.js', 'lib.js']);
  });

  const LOWERED = toolchain ? ['ES5', 'ES2017'] : ['ES2017', 'ES2022'];
  test.each(LOWERED)('added code means what it says at %s, with experimental decorators', (target) => {
    create({
      'tsconfig.json': tsconfig({ target, experimentalDecorators: true }),
      'src/both.ts': ROUND_TRIP,
      'src/lib.ts': "export const a = 'imported';\n",
      'src/job.ts': `
        import { both } from './both';
        import { a } from './lib';
        export let count = 1;
        count += 1;
        export namespace Space { export const inner = 5; export const run = () => both(() => inner + count); }
        function shadows(a: string) { const z = 0; { const z = 2; return both(() => a + z); } }
        const tagged = (type: Function) => {};
        @tagged
        class Job {
          static base = 10;
          constructor(private by: number) {}
          add(n: number) { return n + this.by + Job.base; }
          run() { return both(() => this.add(1)); }
        }
        both(() => a).then(() => shadows('local')).then(Space.run).then(() => new Job(2).run());`,
    });
    project.succeed(TSPC);
    expect(project.succeed(['out/job.js'])).toBe('["imported","imported"]\n["local2","local2"]\n[7,7]\n[13,13]\n');
  });

  describe('project references', () => {
    const BUILD = ['ts-patch/bin/tspc.js', '--build', 'app'];
    const job = (library, closure) =>
      `import { both } from './both';\nimport { scale } from '${library}';\nscale(1);\nboth(${closure});\n`;
    const solution = (outDirOf) => ({
      'tsconfig.json': { files: [], references: [{ path: 'app' }, { path: 'lib' }] },
      'lib/tsconfig.json': tsconfig({ composite: true, outDir: outDirOf('lib') }),
      'lib/src/index.ts': 'export function scale(n: number) { return n * 3; }\n',
      'app/tsconfig.json': tsconfig({ composite: true, outDir: outDirOf('app') }, { references: [{ path: '../lib' }] }),
      'app/src/both.ts': ROUND_TRIP,
    });
    const mirrored = (name) => `../out/${name}/src`;

    test.each([
      ['its source', '../../lib/src/index', mirrored],
      ['its output folder', '../../lib/out/index', () => 'out'],
    ])('an edit to one project marks a function in another, imported through %s', (_, library, outDirOf) => {
      create({ ...solution(outDirOf), 'app/src/job.ts': job(library, '() => 1') });
      project.succeed(BUILD);
      project.write('app/src/job.ts', job(library, '() => scale(2)'));
      project.succeed(BUILD);
      expect(project.succeed([path.join('app', outDirOf('app'), 'job.js')])).toBe('[6,6]\n');
    });

    test('with no tsconfig above both, the build fails with the remedy', () => {
      create({
        ...solution(mirrored),
        'tsconfig.json': null,
        'app/src/job.ts': job('../../lib/src/index', '() => scale(2)'),
      });
      const { status, output } = project.exec(BUILD);
      expect(status).not.toBe(0);
      expect(output).toContain('add a tsconfig.json above both projects');
    });
  });
});
