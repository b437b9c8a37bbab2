import type { types as t } from '@babel/core';
import { eachNode, type BabelApi, type Node, type Slot } from './host';

/** Stands for the wrapped expression while the code around it is parsed. */
export const HOLE = '$enclose_hole';

/** With a number, it stands for the name of a definition. Most snippets differ in nothing else. */
const NAME = '$enclose_name';
const MAX_TEMPLATES = 2000;

export interface Snippet {
  statements: t.Statement[];
  hole?: Slot;
}

type SourceType = t.Program['sourceType'];

/** By Babel's copy of `types`, since one process may run two versions. */
const templatesByHost = new WeakMap<object, Map<string, t.BlockStatement>>();

/** All in one go: starting the parser costs more than a snippet does. */
function parseBlocks(api: BabelApi, sources: string[], sourceType: SourceType): t.BlockStatement[] {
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
  return parsed.program.body as t.BlockStatement[];
}

function templatesFor(api: BabelApi, sources: string[], sourceType: SourceType): t.BlockStatement[] {
  let templates = templatesByHost.get(api.types);
  if (!templates || templates.size > MAX_TEMPLATES) templatesByHost.set(api.types, (templates = new Map()));
  const keyOf = (source: string): string => `${sourceType} ${source}`;
  const missing = [...new Set(sources)].filter((source) => !templates.has(keyOf(source)));
  if (missing.length > 0) {
    parseBlocks(api, missing, sourceType).forEach((block, index) => templates.set(keyOf(missing[index]), block));
  }
  return sources.map((source) => templates.get(keyOf(source))!);
}

function instantiate(api: BabelApi, template: t.BlockStatement, names: string[]): Snippet {
  // Without a position, added code is left out of coverage and source maps.
  const block = api.types.cloneNode(template, true, true);
  const snippet: Snippet = { statements: block.body };
  eachNode(api, block, (node: Node, slot) => {
    if (node.type !== 'Identifier') return;
    if (node.name === HOLE) snippet.hole = slot;
    else if (node.name.startsWith(NAME)) node.name = names[Number(node.name.slice(NAME.length))];
  });
  return snippet;
}

/** Parses lists of statements, which may call the named definitions. */
export function parseSnippets(
  api: BabelApi,
  sources: string[],
  sourceType: SourceType,
  definitions: ReadonlyMap<string, unknown>,
): Snippet[] {
  const names = sources.map((): string[] => []);
  const general = sources.map((source, index) =>
    source.replace(/(?<![\w$])[\w$]+(?=\(\))/g, (name) =>
      definitions.has(name) ? `${NAME}${names[index].push(name) - 1}` : name,
    ),
  );
  return templatesFor(api, general, sourceType).map((template, index) => instantiate(api, template, names[index]));
}
