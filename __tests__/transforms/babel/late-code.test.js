// Code that joins the tree after the other plugins must come out as if they had seen it.
const { createProject } = require('../../support/project');

const SHIPS = "import { pack } from 'enclose-ts';\n";
const SOURCES = {
  'fields.ts': `${SHIPS}import { rate, type Unit } from './lib';
export class Job {
  _lib = 2;
  #secret = 3;
  scaled(unit: Unit) { return pack(() => this._lib * rate * unit); }
  hidden() { return pack(() => this.twice() + this.#secret); }
  twice() { return this._lib * 2; }
}`,
  'lib.ts': 'export const rate = 2;\nexport type Unit = number;',
  'top-level.ts': `${SHIPS}export const bytes = pack(() => typeof this);`,
  'exported.ts': `${SHIPS}export let count = 0;
const bump = () => count++;
export default pack(() => bump());`,
  'renamed.ts': `${SHIPS}const module = 1, exports = 2;\npack(() => module + exports);`,
  'own-require.ts': `${SHIPS}const require = 1, other = 2;\npack(() => other + require);`,
  'enum.ts': `${SHIPS}enum Sizes { A = 1, B = pack(() => A).length }
namespace Space { export const n = Math.random(); pack(() => n + Sizes.B); }`,
  'using.ts': `${SHIPS}using held = null;\nconst n = Math.random();\npack(() => n);`,
  'nested.ts': `${SHIPS}export function twice(n: number) {
  return pack(/* outer */ (() => pack(function () { return n; })) as () => unknown);
}`,
  'dynamic.ts': `${SHIPS}const name = String(1);\nvoid import(pack(() => name).toString());`,
};

let project;
beforeAll(
  () => (project = createProject({ ...SOURCES, 'enclose.config.json': { rules: { 'worker-local-write': 'off' } } })),
);
afterAll(() => project.remove());

/** A plugin that we do not know. It notes the definitions that it is shown. */
function observer(seen = []) {
  return { visitor: { FunctionDeclaration: ({ node }) => void seen.push(node.id.name) } };
}

function compile(file, modules, ...others) {
  const presets = [
    [require.resolve('@babel/preset-env'), { targets: { node: '20' }, modules }],
    require.resolve('@babel/preset-typescript'),
  ];
  const plugins = [require('enclose-ts/babel'), ...others];
  const { code, map } = project.transform(file, { presets, plugins, sourceMaps: true });
  return { code, mappings: map.mappings };
}

describe.each(['commonjs', false])('with modules: %s', (modules) => {
  test.each(Object.keys(SOURCES).filter((file) => file !== 'lib.ts'))('%s', (file) => {
    const output = compile(file, modules);
    expect(output.code).toContain('enclose-ts/marks');
    expect(output).toEqual(compile(file, modules, observer()));
  });
});

test('a plugin that is not known sees the definitions, and one that is known does not', () => {
  const [unknown, known] = [[], []];
  compile('fields.ts', 'commonjs', observer(unknown));
  compile('fields.ts', 'commonjs', { ...observer(known), name: 'transform-regexp-modifiers' });
  expect(unknown).toContain('_enclose$Job_scaled');
  expect(known).toEqual([]);
});
