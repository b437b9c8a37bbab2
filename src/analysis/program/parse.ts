import ts from 'typescript';

/** TypeScript and our passes recurse, and generated code can nest more deeply than the stack allows. */
const MAX_NESTING = 1000;

const OPTIONS: ts.CreateSourceFileOptions = {
  languageVersion: ts.ScriptTarget.ESNext,
  jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
};

function setParentsWithinLimit(file: ts.SourceFile): boolean {
  let parent: ts.Node = file;
  let depth = 0;
  const isTooDeep = (node: ts.Node): boolean => {
    (node as { parent: ts.Node }).parent = parent;
    if (++depth > MAX_NESTING) return true;
    parent = node;
    const result = !!ts.forEachChild(node, isTooDeep);
    parent = node.parent;
    depth--;
    return result;
  };
  return !ts.forEachChild(file, isTooDeep);
}

function parseWithinLimit(name: string, text: string): ts.SourceFile | undefined {
  try {
    // The parser's own way to set parents is slower, but reaches the comments in which JavaScript has its types.
    const file = ts.createSourceFile(name, text, OPTIONS, /\.[cm]?jsx?$/.test(name));
    return setParentsWithinLimit(file) ? file : undefined;
  } catch (error) {
    if ((error as Error).name === 'RangeError') return undefined;
    throw error;
  }
}

function parseDeclarations(name: string, text: string): ts.SourceFile {
  const file = ts.createSourceFile(name, text, OPTIONS);
  // The binder sets parents too, but comes to a module only when a type leads there.
  if (ts.isExternalModule(file)) setParentsWithinLimit(file);
  return file;
}

/** A file that nests too deeply is taken for an empty one, so that it stops nothing else. */
export function parse(name: string, text: string): ts.SourceFile {
  if (/\.d\.[cm]?ts$/.test(name)) return parseDeclarations(name, text);
  const file = parseWithinLimit(name, text);
  if (file) return file;
  process.emitWarning(
    `${name} nests its syntax too deeply to be analysed, so no function in it can be shipped. ` +
      'Split its longest expression or chain of else-ifs, or move that into a file of its own.',
    { code: 'ENCLOSE_TOO_DEEP' },
  );
  return ts.createSourceFile(name, '', OPTIONS, true);
}
