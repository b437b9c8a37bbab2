// The strings array of a tagged template.
import { warnOfDifference } from '../common/warn';
import { ownValue } from '../find/references/table';
import type { Node } from '../graph/nodes';
import { pathOf } from '../graph/trail';
import type { Walk } from '../graph/walk';

/** The strings of a tagged template are one object for each place in the code, and the worker's code is another place. */
export function checkTemplateStrings(walk: Walk, node: Node): void {
  const raw = node.keys.includes('raw') && ownValue(node.source as object, 'raw');
  if (!Array.isArray(raw) || !Object.isFrozen(raw)) return;
  const parts = Array.from({ length: raw.length }, (_, at) => {
    const text = String(ownValue(raw, at));
    return (at === 0 ? '`' : '}') + text + (at === raw.length - 1 ? '`' : '${');
  });
  const code = walk.codes.find(({ text }) => parts.every((part) => text.includes(part)));
  if (!code) return;
  warnOfDifference(
    `\`${pathOf(node)}\` is the strings array of a tagged template in ${code.definition.at}. On a worker that template ` +
      'gives another array, so comparing the two fails, and a cache that is keyed by it misses.\n' +
      'Fix: key the cache by strings.join(), or keep it in a perWorker(() => …).',
  );
}
