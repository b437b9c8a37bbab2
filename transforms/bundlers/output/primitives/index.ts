// A call is packed as it is made, so a page cannot load the walk late: it has to be sure that it will never need it.
// Types may lie, so this goes by syntax alone. A file passes if its pools stay in it, and are only asked to run an arrow
// that is written at the call, with captures and arguments that can be nothing but primitives.
import type { Rewrite } from '../../../../src/plan/types';
import type { FunctionDefinition } from '../../../../src/runtime/format/definition';
import { readsOnlyConstants } from '../../../../src/runtime/format/simple-arrow';
import { definitionsIn } from '../../../definitions/in-rewrite';

const RUNTIME = /['"`]enclose-ts(?:\/(?:web|threads|bullmq|marks)[^'"`]*)?['"`]/g;

/** By the end of each marked arrow, the names that it captures. Nothing, if the file has any other mark. */
function arrowsOf(rewrite: Rewrite): Map<number, string[]> | undefined {
  const { marks, prologue, edits } = rewrite;
  if (prologue.code.trim()) return undefined;
  const arrows = new Map<number, string[]>();
  for (const edit of edits) {
    if (edit.kind !== 'wrap' || edit.before !== `${marks.name}.fn(`) return undefined;
    const definitions = definitionsIn({ ...rewrite, edits: [edit] }) as FunctionDefinition[];
    if (definitions.length === 0 || !definitions.every(readsOnlyConstants)) return undefined;
    arrows.set(
      edit.end,
      definitions.flatMap(({ captures }) => captures.map(({ name }) => name)),
    );
  }
  return arrows;
}

export function sendsOnlyPrimitives(path: string, text: string, rewrite: Rewrite | undefined): boolean {
  const mentions = text.match(RUNTIME)?.length ?? 0;
  if (mentions !== 1) return mentions === 0 && !rewrite;
  const arrows = rewrite && arrowsOf(rewrite);
  if (!arrows) return false;
  // Most projects never get here, and a build whose plan is cached need not load TypeScript.
  const { onlyRunsArrows } = require('./pool-uses') as typeof import('./pool-uses');
  return onlyRunsArrows(path, text, arrows);
}
