// Which file imports which, for its code or only for its types.
import { append, remember } from '../memo';
import { indexOf } from '../syntax/file-index';
import type { LoadedProgram } from './load';

export class ImportGraph {
  private readonly importers = new Map<string, string[]>();
  private readonly resolutions = new Map<string, string[]>();

  constructor({ files, imports, resolver }: LoadedProgram) {
    for (const { importer, specifier, resolved } of imports) this.add(importer, resolved, [specifier]);
    for (const file of files) {
      for (const { text } of indexOf(file).specifiers) {
        const { source, importable, isBuilt } = resolver.resolve(text, file.fileName);
        this.add(file.fileName, source, [text, importable, isBuilt]);
      }
    }
  }

  /** Changes when one of the file's imports comes to mean something else. */
  resolutionsOf(fileName: string): string {
    return this.resolutions.get(fileName)?.join('\n') ?? '';
  }

  /** These files, and those that import one of them at any remove. */
  withImporters(fileNames: Iterable<string>): Set<string> {
    const all = new Set(fileNames);
    for (const name of all) for (const importer of this.importers.get(name) ?? []) all.add(importer);
    return all;
  }

  private add(importer: string, imported: string | undefined, manner: unknown[]): void {
    if (imported !== undefined) append(this.importers, imported, importer);
    append(this.resolutions, importer, [imported, ...manner].join());
  }
}

const graphs = new WeakMap<LoadedProgram['imports'], ImportGraph>();

/** An edit that leaves the imports as they were keeps the graph. */
export const importGraphOf = (loaded: LoadedProgram): ImportGraph =>
  remember(graphs, loaded.imports, () => new ImportGraph(loaded));
