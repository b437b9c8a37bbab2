// Sources and types far past real use, each built under a memory cap.
const { checkAsJson } = require('../cli/command');
const { createProject } = require('../support/project');

const IMPORTS = "import { Socket } from 'node:net';\nimport { pack, unpack } from 'enclose-ts';\n";
const BUILD_AND_RUN = `
  const options = { configFile: false, plugins: ['enclose-ts/babel', '@babel/plugin-transform-modules-commonjs'] };
  const { code } = require('@babel/core').transformFileSync('main.ts', { ...options, presets: ['@babel/preset-typescript'] });
  eval(code);`;

const repeat = (count, write, separator = '\n') =>
  Array.from({ length: count }, (_, index) => write(index)).join(separator);
const shipping = (closure) => `unpack<Function>(pack(${closure})).then((run) => console.log(run()));`;

function buildAndRun(files, inspect = () => {}) {
  const project = createProject({ ...files, 'main.ts': IMPORTS + files['main.ts'] });
  try {
    inspect(project);
    return project.node(['--max-old-space-size=400', '-e', BUILD_AND_RUN]);
  } finally {
    project.remove();
  }
}

test('files that nest too deeply are named, and stop nothing else', () => {
  const { stdout, stderr } = buildAndRun({
    'main.ts': `const k = 4; ${shipping('() => k')}`,
    'sum.ts': `export const text = ${repeat(20_000, () => "'a'", ' + ')};`,
    'arrays.ts': `export const list = ${'['.repeat(5000)}${']'.repeat(5000)};`,
    'within-the-limit.ts': `export const text = ${repeat(900, () => "'a'", ' + ')};`,
  });
  expect(stdout).toBe('4\n');
  expect(stderr.match(/[\w-]+\.ts(?= nests)/g).sort()).toEqual(['arrays.ts', 'sum.ts']);
});

test('a type too deep to judge is left to pack, which names the socket at its end', () => {
  const { stderr } = buildAndRun(
    {
      'main.ts': `
        type Level0 = { link: Socket };
        ${repeat(500, (at) => `type Level${at + 1} = { left: Level${at}; right: Level${at} };`)}
        let value: any = { link: new Socket() };
        for (let level = 0; level < 500; level++) value = { left: value, right: value };
        const tree: Level500 = value;
        ${shipping('() => tree')}`,
    },
    (project) => expect(checkAsJson(project).status).toBe(0),
  );
  expect(stderr).toMatch(/EncloseError: `tree\.left.*\.link` is a Socket/);
});

test('a generic type that expands for ever is left to pack', () => {
  const { stdout } = buildAndRun({
    'main.ts': `
      interface Nest<T> { value: T; lists?: Nest<T[]>; boxes?: Nest<{ held: T }> }
      const nest: Nest<number> = { value: 1 };
      ${shipping('() => JSON.stringify(nest)')}`,
  });
  expect(stdout).toBe('{"value":1}\n');
});

test('aliases that double the paths at each step make a whole use', () => {
  const steps = repeat(40, (at) => `const step${at + 1} = turn ? step${at}.left : step${at}.right;`);
  const { stdout } = buildAndRun({
    'main.ts': `
      const ring: any = { size: 7 };
      ring.left = ring.right = ring;
      ${shipping(`(turn?: boolean) => { const step0 = ring; ${steps} return step40.size; }`)}`,
  });
  expect(stdout).toBe('7\n');
});
