// Shows the checker Node's modules, whose files the program holds as empty trees, as if each were a file to import.
import ts from 'typescript';
import { append } from '../memo';
import { type Deferred, deferredBy } from '../program/deferred';
import { bindSourceFile } from './internals';

/** What TypeScript has without declaring it. */
interface Host extends ts.Program {
  getResolvedModule(file: ts.SourceFile, name: string, mode: ts.ResolutionMode): object | undefined;
}

interface ProgramFile extends ts.SourceFile {
  path: string;
  ambientModuleNames: readonly string[];
  moduleAugmentations: readonly (ts.StringLiteral | ts.Identifier)[];
  locals?: Map<string, ts.Symbol>;
}

const PREFIX = '\0module:';

/** The tree that a deferred file really has, in that file's place. */
function treeOf(empty: ProgramFile, { tree }: Deferred): ProgramFile {
  return Object.assign(tree(), { path: empty.path, ambientModuleNames: [], moduleAugmentations: [] });
}

/** The files that declare or augment each module. */
function declarersIn(files: readonly ProgramFile[]): Map<string, ProgramFile[]> {
  const declarers = new Map<string, ProgramFile[]>();
  for (const file of files) {
    const names = deferredBy(file)?.names ?? [
      ...file.ambientModuleNames,
      ...file.moduleAugmentations.map((it) => it.text),
    ];
    for (const name of new Set(names)) append(declarers, name, file);
  }
  return declarers;
}

export function withDeferredModules(given: ts.Program): ts.Program {
  const host = given as Host;
  const files = host.getSourceFiles() as readonly ProgramFile[];
  const declarers = declarersIn(files);
  const homes = new Map<string, () => ProgramFile>();
  const shown = files.map((file) => {
    const deferred = deferredBy(file);
    if (!deferred) return file;
    // The checker merges a module's declarations as it starts.
    if (deferred.names.some((name) => declarers.get(name)!.length > 1)) return treeOf(file, deferred);
    for (const name of deferred.names) homes.set(name, () => treeOf(file, deferred));
    return file;
  });

  const result: Host = {
    ...host,
    getSourceFiles: () => shown,
    getResolvedModule: (file, name, mode) =>
      homes.has(name)
        ? { resolvedModule: { resolvedFileName: PREFIX + name, extension: ts.Extension.Dts } }
        : host.getResolvedModule(file, name, mode),
    getSourceFile(fileName) {
      if (!fileName.startsWith(PREFIX)) return host.getSourceFile(fileName);
      const name = fileName.slice(PREFIX.length);
      const tree = homes.get(name)!();
      bindSourceFile(tree, host.getCompilerOptions());
      // Of an imported file, the checker takes only the symbol.
      return Object.create(tree, { symbol: { value: tree.locals!.get(`"${name}"`) } }) as ts.SourceFile;
    },
  };
  return result;
}
