import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isScript } from '../../src/files/kinds';
import { readText } from '../../src/files/read-text';
import { SetupError } from '../../src/files/setup-error';
import { eachNode, type BabelApi, type BabelFile } from './host';

/** The analysis takes the language from the extension, so a string or a part of a `.vue` file is given one. */
export function pathOf(file: BabelFile, root: string): string {
  const { filename, parserOpts } = file.opts;
  if (filename && isScript(filename)) return filename;
  const syntax = (parserOpts?.plugins ?? []).map((plugin) => (Array.isArray(plugin) ? plugin[0] : plugin));
  const extension = !syntax.includes('typescript') ? '.js' : syntax.includes('jsx') ? '.tsx' : '.ts';
  return (filename ?? join(root, 'unnamed-source')) + extension;
}

export function astMismatch(): SetupError {
  return new SetupError(
    'the syntax tree does not match the source text, which is what is analysed and shipped. ' +
      'Give transformFromAst the code that the tree was parsed from, or run this plugin in the first pass.',
  );
}

/** Whether the tree has positions, and each name stands in the text where the tree says. */
export function matchesText(api: BabelApi, file: BabelFile, text: string): boolean {
  const { program } = file.ast;
  let matches = program.body.length === 0 || program.body.some((statement) => typeof statement.end === 'number');
  eachNode(api, program, (node) => {
    if (node.type !== 'Identifier' || typeof node.start !== 'number' || typeof node.end !== 'number') return;
    // The range may take in decorators and a type, and the name may be written with escapes.
    const written = text.slice(node.start, node.end);
    matches &&= written.includes(node.name) || written.includes('\\');
  });
  return matches;
}

/** The text that the tree was parsed from. `transformFromAst` may have been given none, or another. */
export function textOf(api: BabelApi, file: BabelFile, path: string): string {
  if (file.ast.program.end === file.code.length) return file.code;
  const text = file.code || (existsSync(path) ? readText(path) : '');
  if (!matchesText(api, file, text)) throw astMismatch();
  return text;
}
