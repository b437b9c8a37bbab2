import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type * as TS from 'typescript';
import { readText } from '../../src/files/read-text';
import { remembered } from './cache';

export type Format = 'module' | 'commonjs';

const packageTypes = new Map<string, unknown>();

/** As Node decides for JavaScript, except that `import` and `export` alone leave a file CommonJS, as they do for tsc. */
export function formatOf(file: string): Format {
  if (file.endsWith('.mts')) return 'module';
  if (file.endsWith('.cts')) return 'commonjs';
  if (packageType(dirname(file)) === 'module') return 'module';
  const text = readText(file);
  if (!/\bawait\b|\bimport\s*\.\s*meta\b/.test(text)) return 'commonjs';
  return remembered(file, 'format', text, () => (worksOnlyAsModule(file, text) ? 'module' : 'commonjs'));
}

function packageType(folder: string): unknown {
  if (!packageTypes.has(folder)) {
    const file = join(folder, 'package.json');
    const above = (): unknown => (dirname(folder) === folder ? undefined : packageType(dirname(folder)));
    packageTypes.set(folder, existsSync(file) ? JSON.parse(readText(file)).type : above());
  }
  return packageTypes.get(folder);
}

/** Whether it has `import.meta` or a top-level `await`. */
function worksOnlyAsModule(file: string, text: string): boolean {
  const ts = require('typescript') as typeof TS;
  const awaits = (node: TS.Node): boolean =>
    ts.isAwaitExpression(node) ||
    (ts.isForOfStatement(node) && node.awaitModifier !== undefined) ||
    (ts.isVariableDeclarationList(node) && (node.flags & ts.NodeFlags.BlockScoped) === ts.NodeFlags.AwaitUsing);
  const visit = (node: TS.Node, topLevel: boolean): boolean =>
    (ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword) ||
    (topLevel && awaits(node)) ||
    (ts.forEachChild(node, (child) => visit(child, topLevel && !ts.isFunctionLike(node))) ?? false);
  return visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest), true);
}
