// A tsconfig is read without TypeScript, and must take in the files that it does for TypeScript.
const path = require('node:path');
const ts = require('typescript');
const { scratch } = require('./scratch');

const SOURCES = ['a.ts', 'lib/a.ts', 'out/a.ts', 'src/a.ts', 'src/.hidden.ts', 'src/.server/a.ts', 'src/[id]/a.tsx'];
const LIB = { include: ['${configDir}/lib'] };

test.each([
  ['backslashes', { extends: '.\\base\\a.json', exclude: ['src\\[id]'] }, { 'base/a.json': { include: ['..\\src'] } }],
  ['a dot folder in a pattern', { include: ['**/*', '**/.server/**/*'] }],
  ['a dot file', { include: ['src/.hidden.ts', 'lib'] }],
  [
    'several bases',
    { extends: ['./base/a.json', './base/b'] },
    { 'base/a.json': { include: ['../lib'], exclude: ['../src/[id]'] }, 'base/b.json': { include: ['../src'] } },
  ],
  [
    '${configDir}',
    { extends: './base/a.json' },
    { 'base/a.json': { compilerOptions: { outDir: '${configDir}/out' } } },
  ],
  ['null for a list', { extends: './base/a.json', include: null }, { 'base/a.json': LIB }],
  [
    "a base among a package's exports",
    { extends: 'bases/node' },
    { 'node_modules/bases/package.json': { exports: { './node': './a.json' } }, 'node_modules/bases/a.json': LIB },
  ],
  [
    'a base among the imports',
    { extends: '#base' },
    { 'package.json': { imports: { '#base': './a.json' } }, 'a.json': LIB },
  ],
  [
    'a base in its own package',
    { extends: 'app/base' },
    { 'package.json': { name: 'app', exports: { './base': './a.json' } }, 'a.json': LIB },
  ],
  ['a no-break space', '{\u00a0"include": ["lib"] }'],
])('with %s', (_, tsconfig, files = {}) => {
  const project = scratch({
    ...Object.fromEntries(SOURCES.map((file) => [file, ''])),
    'tsconfig.json': tsconfig,
    ...files,
  });
  const { fileNames, errors } = ts.getParsedCommandLineOfConfigFile(project.at('tsconfig.json'), {}, ts.sys);
  expect(errors).toEqual([]);
  expect(project.scripts()).toEqual(fileNames.map((file) => path.posix.relative(project.dir, file)).sort());
});
