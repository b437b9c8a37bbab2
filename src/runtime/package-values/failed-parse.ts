// What zod's `safeParse` gives on failure is a plain object, but for a getter that builds the error when it is asked.
import { createNode } from '../graph/nodes';
import { generated } from '../graph/generated-functions';
import type { Way } from '../graph/walk';
import { store } from '../marking/store';
import { ownValue } from '../find/references/table';

function isFailedParse(value: object): boolean {
  if (!Object.hasOwn(value, 'success') || ownValue(value, 'success') !== false) return false;
  const get = Object.getOwnPropertyDescriptor(value, 'error')?.get;
  const hasOthers = Reflect.ownKeys(value).some((key) => key !== 'success' && key !== 'error' && key !== '_error');
  return !!get && !hasOthers && !store.markOf(get) && /finalizeIssue|\.common\.issues/.test(String(get));
}

export const byFailedParse: Way = (value) =>
  isFailedParse(value)
    ? {
        isIndivisible: true,
        ship(walk, node) {
          const error = walk.whole(Reflect.get(value, 'error'), node, 'error');
          const decode = generated({ form: 'arrow', code: '([error]) => ({ success: false, error })' });
          node.kind = 'decoded';
          node.args = [decode, Object.assign(createNode('array'), { items: [error] })];
        },
      }
    : undefined;
