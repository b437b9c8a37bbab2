import type ts from 'typescript';
import { remember } from '../memo';
import type { Modules } from './modules';

/**
 * For what follows from a file and from those that it imports. The answer outlasts an analysis: an edit to any of them
 * gives the file a new tree, or the project a new resolver.
 */
export function memoizeByFile<V>(
  compute: (modules: Modules, file: ts.SourceFile) => V,
): (modules: Modules, file: ts.SourceFile) => V {
  const answers = new WeakMap<Modules['resolver'], WeakMap<ts.SourceFile, V>>();
  return (modules, file) => {
    const known = remember(answers, modules.resolver, () => new WeakMap<ts.SourceFile, V>());
    return remember(known, file, () => compute(modules, file));
  };
}
