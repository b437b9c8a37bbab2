const fs = require('node:fs');
const path = require('node:path');
const { scratch, SMALL_TSCONFIG } = require('../../project/scratch');

/** Runs the packed closure that a compiled file exports as `bytes` on a worker, and returns its result for 21. */
function resultOf(project, file) {
  const work = `require('enclose-ts').unpack(require('node:worker_threads').workerData).then((f) => console.log(f(21)))`;
  const { stdout, stderr } = project.node([
    '-e',
    `import('./out/${file}').then(({ bytes }) => new (require('node:worker_threads').Worker)(process.argv[1], { eval: true, workerData: bytes }))`,
    work,
  ]);
  return stderr || stdout.trim();
}

const shipping = (head, body) =>
  `import { pack } from 'enclose-ts';\n${head}\nexport const bytes = pack((x) => ${body});`;

describe('in a folder with spaces, laid out by pnpm', () => {
  const STORE = 'node_modules/.pnpm';
  const JSX = '/** @jsx h */\n';
  const H = 'const h = (tag, _, child) => tag + child;';
  const project = scratch(
    {
      'tsconfig.json': SMALL_TSCONFIG,
      [`${STORE}/twice@1.0.0/node_modules/twice/index.js`]: 'exports.twice = (x) => x * 2;',
      'src/view.tsx': JSX + shipping(`${H} const k: number = 2;`, '<b>{x * k}</b>'),
      'src/plain.jsx': JSX + shipping(H, '<i>{x}</i>'),
      'src/module.mts': shipping('const k: number = await Promise.resolve(2);', 'x * k'),
      'src/common.cts':
        "import ours = require('enclose-ts');\nconst k = 2;\nexports.bytes = ours.pack((x: number) => x * k);",
      'src/package.ts': shipping("import { twice } from 'twice';", 'twice(x)'),
      'src/linked.ts': shipping("import { double } from './shared/double';", 'double(x)'),
      '../shared code/double.ts': 'export const double = (x: number) => x * 2;',
    },
    { name: 'my prójèct (1)' },
  );

  beforeAll(() => {
    const ours = `${STORE}/enclose-ts@0.1.0/node_modules/enclose-ts`;
    fs.mkdirSync(path.dirname(project.at(ours)), { recursive: true });
    fs.renameSync(project.at('../node_modules/enclose-ts'), project.at(ours));
    project.link('node_modules/enclose-ts', ours);
    project.link('node_modules/twice', `${STORE}/twice@1.0.0/node_modules/twice`);
    project.link('src/shared', '../shared code');
    project.write('out/src/shared/double.js', project.transform('src/shared/double.ts').code);
    project.build({
      overrides: [{ test: (file) => file.endsWith('x'), presets: [require.resolve('@babel/preset-react')] }],
    });
  });

  test.each([
    ['view.js', 'b42'],
    ['plain.js', 'i21'],
    ['module.mjs', '42'],
    ['common.cjs', '42'],
    ['package.js', '42'],
    ['linked.js', '42'],
  ])('%s gives %s on a worker', (file, expected) => {
    expect(resultOf(project, `src/${file}`)).toBe(expected);
  });
});

describe('a method of a class with decorators travels', () => {
  const JOB = `const noted: any = () => {};
    @noted export class Job { @noted k = 2; pending = Promise.resolve(); @noted scale(x: number) { return x * this.k; } }
    const job = new Job();`;

  test.each([
    ['2023-11', false],
    ['legacy', true],
  ])('of version %s', (version, experimentalDecorators) => {
    const project = scratch({
      'tsconfig.json': {
        ...SMALL_TSCONFIG,
        compilerOptions: { ...SMALL_TSCONFIG.compilerOptions, experimentalDecorators },
      },
      'src/job.ts': shipping(JOB, 'job.scale(x)'),
    });
    const plugins = [[require.resolve('@babel/plugin-proposal-decorators'), { version }], require('enclose-ts/babel')];
    if (experimentalDecorators) plugins.push(require.resolve('@babel/plugin-transform-class-properties'));
    project.build({ plugins });
    expect(resultOf(project, 'src/job.js')).toBe('42');
  });
});
