import ts from 'typescript';

/** TypeScript and our passes recurse, and generated code can nest more deeply than the stack allows. */
const MAX_NESTING = 1000;

const OPTIONS: ts.CreateSourceFileOptions = {
  languageVersion: ts.ScriptTarget.ESNext,
  jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
};

const nestsDeeperThan = (node: ts.Node, limit: number): boolean =>
  limit < 0 || !!ts.forEachChild(node, (child) => nestsDeeperThan(child, limit - 1));

function parseWithinLimit(name: string, text: string): ts.SourceFile | undefined {
  try {
    const file = ts.createSourceFile(name, text, OPTIONS, true);
    return nestsDeeperThan(file, MAX_NESTING) ? undefined : file;
  } catch (error) {
    if ((error as Error).name === 'RangeError') return undefined;
    throw error;
  }
}

/** A file that nests too deeply is taken for an empty one, so that it stops nothing else. */
export function parse(name: string, text: string): ts.SourceFile {
  // The binder sets the parents of a declaration file, which only the checker reads.
  if (/\.d\.[cm]?ts$/.test(name)) return ts.createSourceFile(name, text, OPTIONS);
  const file = parseWithinLimit(name, text);
  if (file) return file;
  process.emitWarning(
    `${name} nests its syntax too deeply to be analysed, so no function in it can be shipped. ` +
      'Split its longest expression or chain of else-ifs, or move that into a file of its own.',
    { code: 'ENCLOSE_TOO_DEEP' },
  );
  return ts.createSourceFile(name, '', OPTIONS, true);
}
