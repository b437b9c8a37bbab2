import path from 'node:path';
import ts from 'typescript';
import { isPlatformFile } from '../../files/kinds';
import type { AnalysisInput } from '../../plan/types';
import { indexOf } from '../syntax/file-index';
import { checkerOptions, Configurations } from './compiler-options';
import { parseUnlessDeferred } from './deferred';
import { Resolver } from './resolver';
import { Workspaces } from './workspaces';

/** Syntax trees by path, kept from one analysis to the next. */
export type ParsedFiles = Map<string, { text: string; file: ts.SourceFile }>;

export interface ResolvedImport {
  importer: string;
  specifier: string;
  resolved: string | undefined;
}

export interface LoadedProgram {
  program: ts.Program;
  /** The sources, and the project's files that they import, in a stable order. */
  files: ts.SourceFile[];
  host: ts.ModuleResolutionHost;
  resolver: Resolver;
  configurations: Configurations;
  dependencies: Set<string>;
  /** Every import that the checker follows, in declaration files too. */
  imports: ResolvedImport[];
}

export const toPosix = (file: string): string => file.replaceAll(path.sep, '/');

const CODE_FILE = /\.[cm]?[jt]sx?$/;

/** The same for every project in the process, and most of what there is to parse and bind in a small one. */
const platformFiles: ParsedFiles = new Map();

/** Trees take some forty bytes for each character. */
const LARGE_TEXT = 2_000_000;

export const areLarge = (parsed: ParsedFiles): boolean =>
  [...parsed.values()].reduce((sum, { text }) => sum + text.length, 0) > LARGE_TEXT;

/** V8 lets a heap grow to four times what is alive, so a large build must be able to let go of these with its own. */
function takePlatformFiles(program: ts.Program, parsed: ParsedFiles): void {
  for (const [name, known] of platformFiles) {
    if (program.getSourceFile(name) !== known.file) continue;
    parsed.set(name, known);
    platformFiles.delete(name);
  }
}

export function loadProgram(input: AnalysisInput, parsed: ParsedFiles): LoadedProgram {
  const sources = new Map([...input.sources].map(([file, text]) => [toPosix(file), text]));
  const dependencies = new Set<string>();
  const libFolder = toPosix(path.dirname(ts.getDefaultLibFilePath({})));
  const readFile = (file: string): string | undefined => {
    if (sources.has(file)) return sources.get(file);
    dependencies.add(file);
    return input.readFile(file);
  };
  const getSourceFile = (name: string): ts.SourceFile | undefined => {
    const isLib = name.startsWith(libFolder);
    const store = !parsed.has(name) && (isLib || isPlatformFile(name)) ? platformFiles : parsed;
    const known = store.get(name);
    if (known && isLib) return known.file;
    const text = isLib ? ts.sys.readFile(name) : readFile(name);
    if (text === undefined) return undefined;
    if (known?.text !== text) store.set(name, { text, file: parseUnlessDeferred(name, text) });
    return store.get(name)!.file;
  };

  const folders = new Set([...sources.keys()].map(path.posix.dirname));
  const resolutionHost = {
    fileExists: (file: string) => sources.has(file) || ts.sys.fileExists(file),
    directoryExists: (folder: string) => folders.has(folder) || ts.sys.directoryExists(folder),
    realpath: ts.sys.realpath,
    getCurrentDirectory: () => input.root,
    readFile,
  };
  const configurations = new Configurations(input.root, input.tsconfig, readFile);
  const workspaces = new Workspaces({ ...input, sources }, configurations, resolutionHost);
  const resolver = new Resolver(input.root, configurations, resolutionHost, workspaces);

  const names = new Set(sources.keys());
  const files: ts.SourceFile[] = [];
  for (const name of names) {
    const file = CODE_FILE.test(name) ? getSourceFile(name) : undefined;
    if (!file || file.isDeclarationFile) continue;
    files.push(file);
    for (const specifier of indexOf(file).specifiers) {
      const { source } = resolver.resolve(specifier.text, name);
      if (source) names.add(source);
    }
  }
  files.sort((a, b) => (a.fileName < b.fileName ? -1 : 1));

  const options = checkerOptions(configurations.main, sources.values());
  // Without one, the program looks for each file's package.json anew, in every folder above it.
  const packageFiles = ts.createModuleResolutionCache(input.root, (name) => name, options);
  const imports: ResolvedImport[] = [];
  const host: ts.CompilerHost = {
    ...ts.createCompilerHost(options),
    ...resolutionHost,
    getSourceFile,
    getModuleResolutionCache: () => packageFiles,
    resolveModuleNameLiterals: (literals, importer) =>
      literals.map(({ text: specifier }) => {
        const resolvedModule = resolver.resolve(specifier, importer).types;
        imports.push({ importer, specifier, resolved: resolvedModule?.resolvedFileName });
        return { resolvedModule };
      }),
  };
  const rootNames = [...files.map((file) => file.fileName), ...input.declarations.map(toPosix)];
  const program = ts.createProgram({ rootNames, options, host });
  for (const name of parsed.keys()) if (!program.getSourceFile(name)) parsed.delete(name);
  if (areLarge(parsed)) takePlatformFiles(program, parsed);
  return { program, files, host, resolver, configurations, dependencies, imports };
}
