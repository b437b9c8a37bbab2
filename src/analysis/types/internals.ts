import ts from 'typescript';

/** What TypeScript exports without declaring it. package.json holds it to one minor version. */
interface Internals {
  createTypeChecker(host: ts.Program): ts.TypeChecker;
  bindSourceFile(file: ts.SourceFile, options: ts.CompilerOptions): void;
}

export const { createTypeChecker, bindSourceFile } = ts as unknown as Internals;
