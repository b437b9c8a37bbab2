const { nodeOf, phase, readProject, textsOf } = require('./support');

const project = readProject({
  'main.ts': `import { made } from './barrel';
export const a = made.size, b = made.added, c = fromGlobal;`,
  'barrel.ts': "export * from './box';",
  'box.ts': 'export interface Box { size: number }\nexport declare const made: Box;',
  'augments.ts': "export {};\ndeclare module './box' { interface Box { added: string } }",
  'global.ts': 'export {};\ndeclare global { const fromGlobal: bigint }',
  'apart.ts': 'export const alone = (flag: boolean) => [flag];',
  'unasked.ts': 'export const unasked = 1;',
});
const typeOf = (text) => project.types.text(project.types.of(nodeOf(project, text)));

test('types come through barrels, and from augmentations in files that nothing imports', () => {
  expect(['made.size', 'made.added', 'c = fromGlobal'].map(typeOf)).toEqual(['number', 'string', 'bigint']);
});

test('a file that no import leads to can be asked about', () => {
  expect(typeOf('[flag]')).toBe('boolean[]');
});

test('a file that no answer touches is not bound', () => {
  typeOf('made.size');
  const isBound = (text) => nodeOf(project, text).getSourceFile().locals !== undefined;
  expect(['size: number', 'unasked = 1'].map(isBound)).toEqual([true, false]);
});

test('a variable that hides an import is no use of the export', () => {
  const shadowed = readProject({
    'lib.ts': 'export const rate = 2;',
    'direct.ts': "import { rate } from './lib';\nrate + 1;\n(rate: number) => rate + 2;",
    'whole.ts': "import * as lib from './lib';\nlib.rate + 3;\n(lib: any) => lib.rate + 4;",
  });
  const rate = phase('syntax/bindings').bindingDeclaredBy(nodeOf(shadowed, 'rate = 2'));
  const sums = (isWanted) => textsOf(shadowed.modules.importsOf(rate, isWanted).map((use) => use.parent));
  expect(sums()).toEqual(['rate + 1', 'lib.rate + 3']);
  expect(sums((file) => file.fileName.endsWith('whole.ts'))).toEqual(['lib.rate + 3']);
});
