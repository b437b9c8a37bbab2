import type { FunctionDefinition } from '../../runtime/definition';
import { parseDefinition } from '../../runtime/marking/parse';
import { store } from '../../runtime/marking/store';
import { isError } from './error-copy';

/** A worker's stack may lack the closure: it is cut at ten frames, at a callback, or by the worker's death. */
export function addClosureFrame(thrown: unknown, fn: object): void {
  const definition = definitionOf(fn);
  if (!definition || !isError(thrown) || typeof thrown.stack !== 'string') return;
  Reflect.set(thrown, 'stack', `${thrown.stack}\n    at shipped ${definition.label} (${definition.at})`);
}

function definitionOf(fn: object): FunctionDefinition | undefined {
  const mark = store.markOf(fn);
  if (mark?.kind === 'function') return parseDefinition(mark.definition);
  if (mark?.kind === 'member') return mark.owner.definition.members[mark.index];
  return mark?.kind === 'bound' ? definitionOf(mark.target) : undefined;
}
