// Where a declaration comes from.
import path from 'node:path';
import ts from 'typescript';
import { remember } from '../memo';
import { packageAround } from '../program/packages';
import { packageNameOf } from '../program/resolver';

export interface Provenance {
  /** `platform` is the language, Node and the DOM. `ambient` is a declaration file of the project's own. */
  kind: 'project' | 'ambient' | 'platform' | 'package';
  /** A package's name, or a Node built-in without `node:`. */
  module?: string;
}

function ambientModuleOf(node: ts.Node): string | undefined {
  const module = ts.findAncestor(
    node,
    (it): it is ts.ModuleDeclaration => ts.isModuleDeclaration(it) && ts.isStringLiteral(it.name),
  );
  return module?.name.text.replace(/^node:/, '');
}

export class Provenances {
  private readonly ofFiles = new WeakMap<ts.SourceFile, Provenance>();
  private readonly packageFolders = new Map<string, { name?: string; folder: string } | undefined>();

  constructor(
    private readonly program: ts.Program,
    private readonly ownFiles: ReadonlySet<string>,
    private readonly root: string,
  ) {}

  of(node: ts.Node): Provenance {
    const file = node.getSourceFile();
    const provenance = remember(this.ofFiles, file, () => this.ofFile(file));
    const module = ambientModuleOf(node);
    if (module === undefined || module.startsWith('.')) return provenance;
    return provenance.kind === 'platform'
      ? { kind: 'platform', module }
      : { kind: 'package', module: packageNameOf(module) };
  }

  private ofFile(file: ts.SourceFile): Provenance {
    if (this.ownFiles.has(file.fileName)) return { kind: 'project' };
    if (this.program.isSourceFileDefaultLibrary(file)) return { kind: 'platform' };
    const { name, folder } = this.packageOf(path.dirname(file.fileName)) ?? {};
    if (name === '@types/node' || name === 'undici-types') return { kind: 'platform' };
    const holdsProject = folder !== undefined && !path.relative(folder, this.root).startsWith('..');
    if (name === undefined || (holdsProject && name !== 'enclose-ts')) return { kind: 'ambient' };
    return { kind: 'package', module: name.replace(/^@types\/(.+)__/, '@$1/').replace(/^@types\//, '') };
  }

  private packageOf(folder: string): { name?: string; folder: string } | undefined {
    return remember(this.packageFolders, folder, () => packageAround(folder));
  }
}
