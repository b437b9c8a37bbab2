// The parts of `import.meta` that are plain values travel as the sender's.
import ts from 'typescript';
import { accessText, keyOf, wrapped } from '../syntax/nodes';
import { accessOn, invocationOf, writeOf } from '../syntax/roles';
import { nameForExpression, type Variable } from './variables';

const TRAVELS = new Set<string | undefined>(['url', 'dirname', 'filename', 'env']);

function captured(site: ts.Expression, reader: string): { variable: Variable; site: ts.Expression } {
  const path = reader.startsWith('{') ? 'import.meta' : reader;
  return { variable: { name: nameForExpression(site, reader), path, kind: 'value', reader }, site };
}

/** Nothing, if the code needs more of it than those. */
export function captureOfImportMeta(node: ts.MetaProperty): ReturnType<typeof captured> | undefined {
  const access = accessOn(node);
  if (access) {
    const key = keyOf(access);
    if (!TRAVELS.has(key) || writeOf(access)) return undefined;
    // Bundlers replace `import.meta.env.MODE` as a whole, and may leave no `env` behind.
    const inner = key === 'env' ? accessOn(access) : undefined;
    const name =
      inner && !ts.isOptionalChain(inner) && !writeOf(inner) && !invocationOf(inner) ? keyOf(inner) : undefined;
    if (name === undefined) return captured(access, `import.meta.${key}`);
    const found = captured(inner!, `import.meta.env${accessText(name)}`);
    return { ...found, variable: { ...found.variable, late: true } };
  }
  const { parent } = wrapped(node);
  const pattern = ts.isVariableDeclaration(parent) && ts.isObjectBindingPattern(parent.name) ? parent.name : undefined;
  const keys = pattern?.elements.map(keyOf);
  if (!keys?.every((key) => TRAVELS.has(key))) return undefined;
  return captured(node, `{ ${keys.map((key) => `${key}: import.meta.${key}`).join(', ')} }`);
}
