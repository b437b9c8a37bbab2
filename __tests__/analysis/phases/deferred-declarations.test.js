const fs = require('node:fs');
const path = require('node:path');
const ts = require('typescript');
const { phase } = require('./support');

const ROOT = path.resolve(__dirname, '../../..');
const at = (name) => path.join(ROOT, 'in-memory', name);

/** In the repository, so that it has @types/node. */
function load(files) {
  const sources = new Map(Object.entries(files).map(([name, text]) => [at(name), text]));
  const declarations = [...sources.keys()].filter((name) => name.endsWith('.d.ts'));
  return phase('program/load').loadProgram({ root: ROOT, sources, declarations, readFile: ts.sys.readFile }, new Map());
}

/** As TypeScript itself would load it. */
function plainProgram(main, options) {
  const readFile = (name) => (name === at('main.ts') ? main : fs.readFileSync(name, 'utf8'));
  return ts.createProgram([at('main.ts')], options, Object.assign(ts.createCompilerHost(options), { readFile }));
}

/** The type of each expression statement of main.ts. */
function typesIn(program, checker, bound = (node) => node) {
  const statements = program.getSourceFile(at('main.ts')).statements.filter(ts.isExpressionStatement);
  return statements.map(({ expression }) => checker.typeToString(checker.getTypeAtLocation(bound(expression))));
}

function lazyTypesIn(files) {
  const { program } = load(files);
  const { checker, bound } = phase('types/lazy-checker').createLazyChecker(program);
  return typesIn(program, checker, bound);
}

test("most of Node's modules stay out of the program, and each has the exports that TypeScript finds", () => {
  const { program } = load({ 'main.ts': 'export {};' });
  const names = program.getSourceFiles().flatMap((file) => phase('program/deferred').deferredBy(file)?.names ?? []);
  expect(names).toEqual(expect.arrayContaining(['fs', 'node:fs', 'node:net', 'node:zlib']));

  const main = names.map((name, index) => `import * as m${index} from '${name}';`).join('\n');
  const exportsIn = (program, checker, bound = (node) => node) =>
    program.getSourceFile(at('main.ts')).statements.map(({ moduleSpecifier }) =>
      checker
        .getExportsOfModule(checker.getSymbolAtLocation(bound(moduleSpecifier)))
        .map(({ name, flags }) => `${name} ${flags}`)
        .sort(),
    );
  const lazy = load({ 'main.ts': main }).program;
  const plain = plainProgram(main, lazy.getCompilerOptions());
  const { checker, bound } = phase('types/lazy-checker').createLazyChecker(lazy);
  expect(exportsIn(lazy, checker, bound)).toEqual(exportsIn(plain, plain.getTypeChecker()));
});

test.each([
  ['a script', 'extra.d.ts', ''],
  ['a module', 'extra.ts', 'export {};'],
])("%s can add to one of Node's modules", (_, name, head) => {
  const files = {
    'main.ts': "import { Socket } from 'node:net';\nnew Socket().user;\nnew Socket().bytesRead;",
    [name]: `${head}\ndeclare module 'net' { interface Socket { user: string } }`,
  };
  expect(lazyTypesIn(files)).toEqual(['string', 'number']);
});

test("each of the DOM's interfaces has the members that TypeScript finds, with their types", () => {
  const main = 'document.title;';
  const lazy = load({ 'main.ts': main }).program;
  const dom = lazy.getSourceFiles().find(({ fileName }) => fileName.endsWith('/lib.dom.d.ts'));
  const names = [...phase('program/deferred').hollowsIn(dom).keys()];
  expect(names).toEqual(expect.arrayContaining(['Document', 'HTMLInputElement', 'URL']));

  const describe = (program, checker) =>
    names.map((name) => {
      const type = checker.getDeclaredTypeOfSymbol(checker.resolveName(name, undefined, ts.SymbolFlags.Type, false));
      const members = [...type.symbol.members.values()].map((member) => [
        checker.getFullyQualifiedName(member),
        checker.typeToString(checker.getTypeOfSymbol(member), undefined, ts.TypeFormatFlags.NoTruncation),
        member.declarations.map((it) => program.isSourceFileDefaultLibrary(it.getSourceFile())),
      ]);
      return JSON.stringify([name, !!type.thisType, checker.getPropertiesOfType(type).length, members]);
    });
  const plain = plainProgram(main, lazy.getCompilerOptions());
  const { checker } = phase('types/lazy-checker').createLazyChecker(lazy);
  expect(describe(lazy, checker)).toEqual(describe(plain, plain.getTypeChecker()));
});

test("a project can add to one of the DOM's interfaces", () => {
  const main =
    'export {};\ndeclare global { interface Document { visits: number } }\ndocument.visits;\ndocument.title;';
  expect(lazyTypesIn({ 'main.ts': main })).toEqual(['number', 'string']);
});
