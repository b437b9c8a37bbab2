import type ts from 'typescript';
import { append } from '../memo';

/** By the name of the file, then outer before inner. */
export function inSourceOrder<T extends ts.Node>(nodes: Iterable<T>): T[] {
  const byFile = new Map<string, T[]>();
  for (const node of nodes) append(byFile, node.getSourceFile().fileName, node);
  return [...byFile.keys()].sort().flatMap((name) => byFile.get(name)!.sort((a, b) => a.pos - b.pos || b.end - a.end));
}
