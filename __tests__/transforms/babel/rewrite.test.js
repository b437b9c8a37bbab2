// The edits here are written out, so that each is tested whatever the analysis happens to ask for.
const babel = require('@babel/core');
const { originalPositionFor, TraceMap } = require('@jridgewell/trace-mapping');
const { applyRewrite } = require('../../../dist/transforms/babel/rewrite');

const TYPESCRIPT = '@babel/preset-typescript';
const ES5 = { presets: [['@babel/preset-env', { targets: { ie: '11' } }], TYPESCRIPT] };
const MODERN = { presets: [['@babel/preset-env', { targets: { node: '20' } }], TYPESCRIPT] };

function rangeOf(text, part) {
  const start = text.indexOf(part);
  if (start < 0) throw new Error(`no ${part} in the text`);
  return { start, end: start + part.length };
}

const wrap =
  (part, before, after = ')') =>
  (text) => ({ kind: 'wrap', ...rangeOf(text, part), before, after });
const atHead = (kind, part, code, rest) => (text) => {
  const range = rangeOf(text, part);
  return { kind, ...range, at: range.start + part.search(/[{:]/) + 1, code, ...rest };
};

function compile(
  text,
  edits,
  { prologue = '', prologueVariants, format = 'require', plugins = [], ...options } = MODERN,
) {
  const rewrite = {
    marks: { name: '$m', format },
    prologue: { at: 0, code: prologue, variants: prologueVariants },
    edits: edits.map((edit) => edit(text)),
  };
  const apply = (api) => ({ pre: (file) => applyRewrite(api, file, text, rewrite) });
  return babel.transformSync(text, {
    filename: 'input.ts',
    configFile: false,
    plugins: [...plugins, apply],
    ...options,
  });
}

/** Runs the compiled code, and returns what it passed to `$m.see`. */
function seen(...args) {
  const values = [];
  const modules = { 'enclose-ts/marks': { see: (value) => (values.push(value), value) }, './other': { two: 2 } };
  new Function('require', 'exports', compile(...args).code)((name) => modules[name], {});
  return values;
}

describe.each([
  ['a modern target', MODERN],
  ['ES5', ES5],
])('for %s', (_, options) => {
  test('wraps find their expression among those that end together, and the first is the outer', () => {
    const edits = [wrap('2 * 3', '$m.see(1 + '), wrap('2 * 3', '$m.see('), wrap('3', '$m.see(')];
    expect(seen('const a = (0, 1) + 2 * 3;', edits, options)).toEqual([3, 6, 7]);
  });

  test('a wrapped shorthand property keeps its name', () => {
    expect(
      seen('const k = 1; $m.see({ k });', [(text) => wrap('k', '$m.see(1 + ')(text.replace('k', '_'))], options),
    ).toEqual([2, { k: 2 }]);
  });

  test('statements go to the head of a block, a case, a static block and a namespace', () => {
    const parts = ['{ "use strict"; $m.see(2); }', 'case 1: { $m.see(4); }', '{ $m.see(6); }', '{ $m.see(8); }'];
    const text = `(function () ${parts[0]})(); switch (1) { ${parts[1]} } class A { static ${parts[2]} } namespace N ${parts[3]}`;
    const edits = parts.map((part, index) => atHead('statements', part, `$m.see(${2 * index + 1});`));
    expect(seen(text, edits, options)).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  });

  test('a static block runs first, and can read private names', () => {
    const text = 'class A { static b = $m.see("field"); #salt = 7; }';
    const edit = atHead('member', text, 'static { $m.see(((object) => object.#salt)(new this())); }');
    expect(seen(text, [edit], options)).toEqual([7, 'field']);
  });

  test('added code can use imports and a default export that it has named', () => {
    const text = "import { two } from './other';\nexport default function () { return 1; }";
    const name = () => ({ kind: 'name', ...rangeOf(text, 'function () { return 1; }'), name: 'main' });
    expect(seen(text, [name], { ...options, format: 'import', prologue: '$m.see(main() + two);' })).toEqual([3]);
  });

  test('added code follows a variable that is renamed, or bound anew in each turn of a loop', () => {
    const text = 'let i = 9; for (let i = 0; i < 2; i++) { const k = i * 10; [true]; } { const k = 5; }';
    const readers = seen(text, [wrap('true', '$m.see(() => ({ i, k }), ')], options);
    expect(readers.map((read) => read())).toEqual([
      { i: 0, k: 0 },
      { i: 1, k: 10 },
    ]);
  });
});

test('every sort of edit, and the prologue, takes its variant', () => {
  const strip = (code) => ({ variants: { strip: code } });
  const edits = [
    atHead('statements', '{ 7; }', '', strip('$m.see(2);')),
    (text) => ({ ...wrap('7', '$m.see(')(text), ...strip(' - 4)') }),
  ];
  expect(seen('{ 7; }', edits, { ...MODERN, prologueVariants: { strip: '$m.see(1);' } })).toEqual([1, 2, 3]);
});

test('the shebang and the header stay on top, and a comment on the first statement stays with it', () => {
  const text =
    '#!/usr/bin/env node\n/** @jest-environment node */\n// Licence\n\n/** Adds. */\nexport function add() {}';
  const { code } = compile(text, [], { format: 'import' });
  expect(code).toMatch(
    /^#!.*\n.*@jest-environment.*\n\/\/ Licence\s+import \* as \$m .*\s+\/\*\* Adds\. \*\/\nexport function/,
  );
});

test('a script is given require, after its directives', () => {
  const { code } = compile('"use strict"; a();', [], { format: 'import', sourceType: 'script' });
  expect(code).toMatch(/^"use strict";\s+const \$m = require\("enclose-ts\/marks"\);\s+a\(\);$/);
});

test('under CommonJS the marks are loaded before any import, which may call back into this file', () => {
  const { code } = compile("import './cycle';", [], { ...MODERN, format: 'import', prologue: '$m.see();' });
  expect(code.match(/require\(.*?\)|interop\w+/g)).toEqual(['require("enclose-ts/marks")', 'require("./cycle")']);
});

test("a file's own `require` is not taken for Node's", () => {
  const text = 'export {}; const require = () => {};';
  expect(seen(text, [], { ...MODERN, format: 'import', prologue: '$m.see(1);' })).toEqual([1]);
});

describe('positions', () => {
  const text = 'const a = 1;\nconst f = a ? (x) =>\n  target(x) : null;';
  const edits = [wrap('(x) =>\n  target(x)', '$m.see(', ',\n\n() => { return a ? 1 : 2; })')];

  test('source maps lead to the original, and nothing leads into the added text', () => {
    const { code, map } = compile(text, edits, { sourceMaps: true, prologue: 'added();' });
    const originOf = (part) => {
      const lines = code.slice(0, code.indexOf(part)).split('\n');
      return originalPositionFor(new TraceMap(map), { line: lines.length, column: lines.at(-1).length });
    };
    expect(originOf('target')).toMatchObject({ line: 3, column: 2 });
    expect(originOf('added')).toMatchObject({ line: null });
  });

  test('coverage counts just what it counts without us', () => {
    const coverageOf = (someEdits) => {
      let coverage;
      const onCover = (_, { statementMap, fnMap, branchMap }) => (coverage = { statementMap, fnMap, branchMap });
      compile(text, someEdits, { plugins: [['istanbul', { onCover, exclude: [] }]] });
      return coverage;
    };
    expect(Object.keys(coverageOf([]).statementMap)).toHaveLength(3);
    expect(coverageOf(edits)).toEqual(coverageOf([]));
  });
});

test('an edit that finds no node is an internal error', () => {
  expect(() => compile('\nconst long = 1;', [wrap('lo', 'f(')])).toThrow(/internal error.*"wrap" edit at line 2/);
});
