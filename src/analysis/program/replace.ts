// After most edits the program keeps its files and its imports. New trees then take the place of the edited file's and
// of its importers', and no other file can tell: nothing that the checker knows of the others leads to these.
import { isBuiltin } from 'node:module';
import ts from 'typescript';
import { memoize } from '../memo';
import { indexOf } from '../syntax/file-index';
import { checkerOptions } from './compiler-options';
import { importGraphOf } from './import-graph';
import { type LoadedProgram, toPosix } from './load';
import { parse } from './parse';

/** Parsing more characters than this again costs more than a new program does. */
const MAX_TEXT = 200_000;

/** What `createProgram` adds to a tree. */
const PLACE_IN_PROGRAM = [
  ...['path', 'resolvedPath', 'originalFileName', 'packageJsonScope', 'packageJsonLocations'],
  ...['imports', 'moduleAugmentations', 'ambientModuleNames'],
];

/** Types that name a module, and the comments that do. */
const OTHER_IMPORTS = /\bimport\s*\([^)]*\)|\/\/\/\s*<.*|@(?:jsx|import\s)[^@/]*(?:\/[^@\n]*)?/g;

/** All that a file's text does to decide which files the program has. */
const askedOfProgram = memoize((file: ts.SourceFile): string => {
  const others = file.text.match(OTHER_IMPORTS);
  const outsideComments = others && ts.preProcessFile(file.text).importedFiles.map(({ fileName }) => fileName);
  const specifiers = indexOf(file).specifiers.map(({ text, parent }) => [text, parent.kind]);
  return JSON.stringify([specifiers, others, outsideComments, checkerOptions({}, [file.text])]);
});

const ASSET = /\.(?:css|s[ac]ss|less|svg|png|jpe?g|gif|webp|woff2?|html)(?:\?|$)/;

const unresolvedOf = memoize((imports: LoadedProgram['imports']) =>
  imports.filter(({ specifier, resolved }) => !resolved && !isBuiltin(specifier) && !ASSET.test(specifier)),
);

/** An import that found nothing has left no file to watch. */
const findsMore = ({ imports, program, resolver }: LoadedProgram): boolean =>
  unresolvedOf(imports).some(
    ({ specifier, importer }) =>
      !resolver.isInstalled(importer) &&
      ts.resolveModuleName(specifier, importer, program.getCompilerOptions(), ts.sys).resolvedModule,
  );

export interface Replacement {
  loaded: LoadedProgram;
  trees: [before: ts.SourceFile, after: ts.SourceFile][];
}

/** Nothing, if the edit needs a new program. */
export function replaceTrees(loaded: LoadedProgram, sources: ReadonlyMap<string, string>): Replacement | undefined {
  const own = new Map(loaded.files.map((file) => [file.fileName, file]));
  const edited = new Map<string, string>();
  for (const [path, text] of sources) if (own.get(toPosix(path))?.text !== text) edited.set(toPosix(path), text);
  const stale = Array.from(importGraphOf(loaded).withImporters(edited.keys()), (name) => own.get(name));
  if (!stale.every((it) => it !== undefined)) return undefined;
  if (stale.reduce((sum, { text }) => sum + text.length, 0) > MAX_TEXT || findsMore(loaded)) return undefined;

  const replaced = new Map<string, ts.SourceFile>();
  for (const before of stale) {
    const after = parse(before.fileName, edited.get(before.fileName) ?? before.text);
    if (edited.has(before.fileName) && askedOfProgram(after) !== askedOfProgram(before)) return undefined;
    for (const key of PLACE_IN_PROGRAM) Reflect.set(after, key, Reflect.get(before, key));
    replaced.set(after.fileName, after);
  }
  const current = (file: ts.SourceFile): ts.SourceFile => replaced.get(file.fileName) ?? file;
  return {
    loaded: { ...loaded, program: withFiles(loaded.program, current), files: loaded.files.map(current) },
    trees: stale.map((before) => [before, current(before)]),
  };
}

function withFiles(program: ts.Program, current: (file: ts.SourceFile) => ts.SourceFile): ts.Program {
  const files = program.getSourceFiles().map(current);
  const byName = new Map(files.map((file) => [file.fileName, file]));
  return { ...program, getSourceFiles: () => files, getSourceFile: (name) => byName.get(name) };
}
