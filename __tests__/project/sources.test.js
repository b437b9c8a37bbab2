const { openProject } = require('../../dist/src/project');
const { isRewritten } = require('../../dist/src/files/kinds');
const { scratch } = require('./scratch');

const empty = (...files) => Object.fromEntries(files.map((file) => [file, '']));
const COMPILED = '"use strict";\nObject.defineProperty(exports, "__esModule", { value: true });\n';
const REWRITTEN = "import * as $m from 'enclose-ts/marks';\n";

describe('with a tsconfig', () => {
  test('files, include and exclude are followed through extends, and JavaScript counts', () => {
    const kept = ['main.ts', 'src/a.ts', 'src/b.js', 'src/c.tsx', 'src/d.mts', 'src/e.cjs', 'src/v1.2/f.ts'];
    const project = scratch({
      'config/base.json': { include: ['../src'], exclude: ['../src/old', '../**/*.draft.ts'] },
      'tsconfig.json': { extends: './config/base', files: ['main.ts'], compilerOptions: { outDir: 'src/built' } },
      ...empty(...kept, 'other.ts', 'src/old/a.ts', 'src/a.draft.ts', 'src/built/a.js', 'src/node_modules/p/a.ts'),
    });
    expect(project.scripts()).toEqual(kept);
  });

  test('references are united, even in a cycle or with one missing', () => {
    const project = scratch({
      'tsconfig.json': {
        files: [],
        references: [{ path: './app' }, { path: './tsconfig.tools.json' }, { path: './gone' }],
      },
      'app/tsconfig.json': { references: [{ path: '..' }] },
      'tsconfig.tools.json': { include: ['tools/*.ts'] },
      ...empty('app/a.ts', 'tools/b.ts', 'tools/deep/c.ts', 'd.ts'),
    });
    expect(project.scripts()).toEqual(['app/a.ts', 'tools/b.ts']);
  });

  test("Babel's output is left out, though the tsconfig does not know of it", () => {
    const project = scratch({
      'lib/a.js': COMPILED,
      'esm/a.js': REWRITTEN,
      ...empty('src/a.ts', 'src/a.js', 'dist/a.js'),
    });
    expect(project.scripts()).toEqual(['src/a.ts']);
  });

  test('a published library that was copied into the sources counts under allowJs', () => {
    const tsconfig = { include: ['src'], compilerOptions: { allowJs: true } };
    expect(scratch({ 'tsconfig.json': tsconfig, 'src/vendor/a.js': COMPILED }).scripts()).toEqual(['src/vendor/a.js']);
  });

  test('the option and jsconfig.json choose the project', () => {
    const project = scratch({
      'tsconfig.json': null,
      'jsconfig.json': { include: ['a'] },
      'other.json': { include: ['b'] },
      ...empty('a/a.js', 'b/b.ts'),
    });
    expect(project.scripts()).toEqual(['a/a.js']);
    expect(project.scripts({ tsconfig: 'other.json' })).toEqual(['b/b.ts']);
  });

  test('one above the root counts only for the files that it takes in', () => {
    const project = scratch({
      'tsconfig.json': { include: ['packages/*/src'] },
      'packages/a/package.json': {},
      'demo/package.json': {},
      ...empty('packages/a/src/a.ts', 'packages/a/notes.ts', 'packages/b/src/b.ts', 'demo/demo.ts'),
    });
    const scriptsIn = (folder) =>
      openProject({ cwd: project.at(folder) })
        .watchedFiles()
        .filter((file) => file.endsWith('.ts'));
    expect(scriptsIn('packages/a')).toEqual([project.at('packages/a/src/a.ts')]);
    expect(scriptsIn('demo')).toEqual([project.at('demo/demo.ts')]);
  });

  test('tests outside it count only while testing', () => {
    const files = {
      'tsconfig.json': { include: ['src'] },
      ...empty('src/a.ts', 'test/a.ts', 'b.spec.js', 'scripts/c.ts'),
    };
    expect(scratch(files).scripts()).toEqual(['b.spec.js', 'src/a.ts', 'test/a.ts']);
    const environment = jest.replaceProperty(process, 'env', { ...process.env, NODE_ENV: 'production' });
    try {
      expect(scratch(files).scripts()).toEqual(['src/a.ts']);
    } finally {
      environment.restore();
    }
  });

  test.each([
    [{ extends: './nowhere.json' }, /tsconfig\.json cannot be used: File '\.\/nowhere\.json' not found/],
    ['{ "include": ["src" }', /tsconfig\.json:1:21 is not valid JSON/],
    [{ include: 'src' }, /tsconfig\.json cannot be used/],
    [{ exclude: 'src' }, /tsconfig\.json cannot be used/],
  ])('a broken one is named: %j', (tsconfig, message) => {
    expect(() => scratch({ 'tsconfig.json': tsconfig }).open()).toThrow(message);
  });
});

describe('with no tsconfig', () => {
  test('the walk takes what authors wrote', () => {
    const kept = ['index.js', 'lib/a.js', 'src/build/b.ts', 'src/keep.gen.js'];
    const project = scratch({
      'tsconfig.json': null,
      '.gitignore': 'tmp/\n*.gen.js\n',
      'src/.gitignore': '!keep.gen.js\nlocal.js\n',
      'cjs/a.js': COMPILED,
      'esm/a.js': REWRITTEN,
      ...empty(...kept, 'tmp/a.js', 'a.gen.js', 'src/local.js', 'dist/a.js', '.next/a.js', 'node_modules/p/a.js'),
      ...empty('babel.config.js', 'site.min.js'),
    });
    expect(project.scripts()).toEqual(kept);
  });

  test('symlinks are followed once, and broken or circular ones are passed over', () => {
    const project = scratch({ 'tsconfig.json': null, ...empty('src/a.ts', '../shared/b.ts') });
    project.link('src/shared', '../shared');
    project.link('src/again.ts', 'src/a.ts');
    project.link('src/loop', '.');
    project.link('src/broken.ts', 'nowhere.ts');
    project.link('src/self.ts', 'src/self.ts');
    expect(project.scripts()).toEqual(['../shared/b.ts', 'src/a.ts']);
  });
});

test.each([
  [REWRITTEN, true],
  ['"use strict";const $m = require("enclose-ts/marks");', true],
  ["/* it's ours */ var m = _interopRequireWildcard(require('enclose-ts/marks'));", true],
  ['import{fn as a}from"enclose-ts/marks"', true],
  [`// ${REWRITTEN}`, false],
  [`/**\n * ${REWRITTEN} */`, false],
  [`expect(code).toContain("require('enclose-ts/marks')");`, false],
  ["const external = ['enclose-ts/marks'];", false],
])('whether %j is already rewritten', (text, expected) => {
  expect(isRewritten(text)).toBe(expected);
});
