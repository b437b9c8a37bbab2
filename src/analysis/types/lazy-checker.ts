// TypeScript binds every file before it answers one question. In a large project the answers touch few of them.
import ts from 'typescript';
import { withDeferredModules } from './deferred-modules';
import { fillOnDemand } from './hollow-interfaces';
import { bindSourceFile, createTypeChecker } from './internals';

interface ProgramFile extends ts.SourceFile {
  /** The names of its `declare module` and `declare global` blocks. */
  moduleAugmentations: readonly ts.Node[];
  /** On a second copy of a package, which shares the first one's tree. */
  redirectInfo?: { redirectTarget: ts.SourceFile };
}

export interface LazyChecker {
  checker: ts.TypeChecker;
  /** Gives the node back, ready for a question. */
  bound<N extends ts.Node>(node: N): N;
  /** From now on, an import of the file of this name leads to this tree. */
  replace(file: ts.SourceFile): void;
}

/** Whether only an import leads to what it declares. JavaScript can declare a global by an assignment. */
const keepsToItself = (file: ProgramFile): boolean =>
  /\.[cm]?tsx?$/.test(file.fileName) &&
  ts.isExternalModule(file) &&
  file.moduleAugmentations.length === 0 &&
  !file.statements.some(ts.isNamespaceExportDeclaration);

/** A checker that binds a module when it follows an import to it, or is asked about it. */
export function createLazyChecker(program: ts.Program): LazyChecker {
  const files = program.getSourceFiles() as ProgramFile[];
  const unbound = new Set<ts.SourceFile>(files.filter(keepsToItself));
  const shared = files.filter((file) => !unbound.has(file));
  const replaced = new Map<string, ts.SourceFile>();

  function bind(file: ProgramFile): void {
    if (unbound.delete(file)) bindSourceFile(file.redirectInfo?.redirectTarget ?? file, program.getCompilerOptions());
  }

  for (const file of shared) fillOnDemand(file, program.getCompilerOptions());
  const host: ts.Program = {
    ...program,
    getSourceFiles: () => shared,
    getSourceFile(name) {
      const first = program.getSourceFile(name);
      const file = first && (replaced.get(first.fileName) ?? first);
      if (file) bind(file as ProgramFile);
      return file;
    },
  };
  return {
    checker: createTypeChecker(withDeferredModules(host)),
    bound(node) {
      bind(node.getSourceFile() as ProgramFile);
      return node;
    },
    replace(file) {
      bindSourceFile(file, program.getCompilerOptions());
      replaced.set(file.fileName, file);
    },
  };
}
