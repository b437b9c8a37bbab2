import type { types as t } from '@babel/core';
import type { Rewrite } from '../../src/plan/types';
import type { BabelApi, BabelFile } from './host';
import { compilesToCommonJs } from './toolchain';

/** Babel sorts a block's statements by this number, and gives 3 to the imports that it has compiled. */
const BEFORE_IMPORTS = { _blockHoist: 4 };

export function marksImport({ types }: BabelApi, file: BabelFile, { name, format }: Rewrite['marks']): t.Statement {
  const [local, module] = [types.identifier(name), types.stringLiteral('enclose-ts/marks')];
  const isModule = format === 'import' && file.ast.program.sourceType === 'module';
  // Compiled to CommonJS, `import *` would add an interop helper to each file, which is slow to build.
  const canRequire = !isModule || (compilesToCommonJs(file) && !file.scope.hasOwnBinding('require'));
  if (!canRequire) return types.importDeclaration([types.importNamespaceSpecifier(local)], module);

  const call = types.callExpression(types.identifier('require'), [module]);
  return Object.assign(types.variableDeclaration('const', [types.variableDeclarator(local, call)]), BEFORE_IMPORTS);
}
