// Monorepos under ts-patch. The Babel builds and the rules themselves are tested in ../analysis/application.
const { TSCONFIG, comparing, createMonorepo } = require('../analysis/application/monorepo');
const { createHostProject } = require('./support/project');

const TSPC = 'ts-patch/bin/tspc.js';
const plugins = [{ transform: 'enclose-ts/transformer' }];
const tsconfig = (options, references) => ({
  ...TSCONFIG,
  compilerOptions: { ...TSCONFIG.compilerOptions, composite: true, ...options },
  references,
});
const SOLUTION = { files: [], references: [{ path: 'packages/pricing' }, { path: 'apps/api' }] };
const REFERENCES = [{ path: '../../packages/pricing' }];

let repo;
afterEach(() => repo.remove());

test.each([
  ['references and a tsconfig above', 'npm', { solution: SOLUTION, references: REFERENCES, library: { plugins } }],
  ['references and no tsconfig above', 'pnpm', { references: REFERENCES, library: { plugins } }],
  ['no references', 'pnpm', { library: { plugins } }],
  ['a referenced project that lacks the plugin', 'npm', { solution: SOLUTION, references: REFERENCES }],
])('%s, with %s', (_, manager, { solution = null, references, library }) => {
  const members = {
    'packages/pricing': {
      tsconfig: tsconfig(library),
      files: {
        'src/index.ts': `let fee = 0; export const setFee = (next: number) => { fee = next; };
          export class Tax { constructor(private rate: number) {} on(net: number) { return net * (1 + this.rate) + fee; } }`,
      },
    },
    'apps/api': {
      uses: ['packages/pricing'],
      tsconfig: tsconfig({ plugins }, references),
      files: {
        'src/index.ts': comparing(
          `import { Tax, setFee } from '@shop/pricing'; const tax = new Tax(0.25); setFee(1);`,
          ['() => tax.on(10)'],
        ),
      },
    },
  };
  repo = createMonorepo(manager, members, { create: createHostProject, files: { 'tsconfig.json': solution } });
  if (references) repo.succeed([TSPC, '--build', 'apps/api']);
  else for (const cwd of Object.keys(members)) repo.succeed([TSPC], { cwd });
  expect(repo.nodeIn('apps/api', 'dist/index.js')).toBe('13.5');
  expect(repo.read('packages/pricing/dist/index.js').includes('enclose-ts/marks')).toBe(!!library);
});
