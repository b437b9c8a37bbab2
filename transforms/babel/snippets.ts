import type { types as t } from '@babel/core';
import { eachNode, type BabelApi, type Node, type Slot } from './host';

/** Stands for the wrapped expression while the code around it is parsed. */
export const HOLE = '$enclose_hole';

export interface Snippet {
  statements: t.Statement[];
  hole?: Slot;
}

/** Without a position, added code is left out of coverage and source maps. */
function forgetPosition(node: Node | t.Comment): void {
  node.start = node.end = node.loc = undefined;
}

/** Parses lists of statements, all in one go: starting the parser costs more than a snippet does. */
export function parseSnippets(api: BabelApi, sources: string[], sourceType: t.Program['sourceType']): Snippet[] {
  const parsed = api.parseSync(sources.map((source) => `{${source}\n}`).join('\n'), {
    configFile: false,
    babelrc: false,
    browserslistConfigFile: false,
    sourceType,
    parserOpts: {
      // For the parameter property of the class-field probe.
      plugins: ['typescript'],
      // Out of their place, snippets mention private names, `super` and exports that nothing declares.
      errorRecovery: true,
      allowSuperOutsideMethod: true,
      allowImportExportEverywhere: true,
    },
  }) as t.File;
  parsed.comments?.forEach(forgetPosition);

  return (parsed.program.body as t.BlockStatement[]).map((block) => {
    const snippet: Snippet = { statements: block.body };
    eachNode(api, block, (node, slot) => {
      forgetPosition(node);
      if (node.type === 'Identifier' && node.name === HOLE) snippet.hole = slot;
    });
    return snippet;
  });
}
