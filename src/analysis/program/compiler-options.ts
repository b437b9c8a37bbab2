import path from 'node:path';
import ts from 'typescript';
import { remember } from '../memo';

type ReadFile = (file: string) => string | undefined;

/** Reads the users' `tsconfig.json` files, each once. */
export class Configurations {
  private readonly nearest = new Map<string, ts.CompilerOptions>();
  readonly main: ts.CompilerOptions;

  constructor(
    private readonly root: string,
    tsconfig: string | undefined,
    private readonly readFile: ReadFile,
  ) {
    this.main = tsconfig === undefined ? {} : this.parse(tsconfig);
  }

  /** The options that hold in a folder: a workspace or a referenced project may have aliases and JSX settings of its own. */
  in(folder: string): ts.CompilerOptions {
    return remember(this.nearest, folder, () => {
      const parent = path.dirname(folder);
      if (path.relative(folder, this.root) === '' || parent === folder) return this.main;
      const file = path.join(folder, 'tsconfig.json');
      return ts.sys.fileExists(file) ? { ...this.main, ...this.parse(file) } : this.in(parent);
    });
  }

  private parse(file: string): ts.CompilerOptions {
    const host = {
      ...ts.sys,
      readFile: this.readFile,
      readDirectory: () => [],
      onUnRecoverableConfigFileDiagnostic() {},
    };
    return ts.getParsedCommandLineOfConfigFile(file, {}, host)?.options ?? {};
  }
}

/** Resolution as lenient as any host's, since we must find whatever the host will. */
export function resolutionOptions(user: ts.CompilerOptions): ts.CompilerOptions {
  const { paths, pathsBasePath, baseUrl, rootDirs, typeRoots, moduleSuffixes, customConditions, configFilePath } = user;
  return {
    ...{ paths, pathsBasePath, baseUrl, rootDirs, typeRoots, moduleSuffixes, configFilePath },
    customConditions: ['node', ...(customConditions ?? [])],
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    allowJs: true,
    resolveJsonModule: true,
  };
}

const MENTIONS_DOM = /\b(?:document|window)\.\w|\b(?:HTML|SVG)\w*Element\b|\bElement\b|playwright|puppeteer/;

/** The user's options, less what only costs time. Strictness is ours, so that verdicts do not depend on it. */
export function checkerOptions(user: ts.CompilerOptions, texts: Iterable<string>): ts.CompilerOptions {
  const wantsDom = user.lib?.some((name) => name.includes('dom')) ?? true;
  const needsDom = wantsDom && [...texts].some((text) => MENTIONS_DOM.test(text));
  return {
    ...resolutionOptions(user),
    target: ts.ScriptTarget.ESNext,
    lib: ['lib.es2025.d.ts', ...(needsDom ? ['lib.dom.d.ts'] : [])],
    types: [...new Set(['node', ...(user.types ?? [])])].filter((name) => name !== '*'),
    strict: true,
    jsx: ts.JsxEmit.Preserve,
    experimentalDecorators: user.experimentalDecorators,
    moduleDetection: ts.ModuleDetectionKind.Force,
    allowImportingTsExtensions: true,
    libReplacement: false,
    skipLibCheck: true,
    noEmit: true,
  };
}
