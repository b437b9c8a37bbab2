import ts from 'typescript';
import { indexOf } from './file-index';
import { requiredSpecifier } from './module-syntax';

export const isRequired = (specifier: ts.Node): boolean =>
  ts.isExternalModuleReference(specifier.parent) || !!requiredSpecifier(specifier.parent);

/** How a file loads a module, which decides which copy of a dual package it gets. */
export function loaderOf(file: ts.SourceFile, module: string): 'import' | 'require' {
  const specifiers = indexOf(file).specifiers.filter(({ text }) => text === module);
  return specifiers.length > 0 && specifiers.every(isRequired) ? 'require' : 'import';
}
