// Answers the codecs' questions about this side's packages.
import type { Sender } from '../../packages/values/types';
import { bundle } from '../find/references/bundle';
import { isObject, store } from '../marking/store';
import { hiddenStateOf } from '../find/hidden-state';
import { searchReference } from '../find/references';
import { defaultRoot, requireFrom } from '../find/references/installed';
import { attempt, type Reference } from '../find/references/table';

export class Exported {
  constructor(readonly reference: Reference) {}
}

const exported = (reference: Reference | undefined): Exported | undefined => reference && new Exported(reference);
const referenceTo = (value: unknown): Reference | undefined => (isObject(value) ? searchReference(value) : undefined);

const named = new Map<string, Exported>();
const variables = new WeakMap<object, Map<string, unknown>>();

export function variablesOf(fn: unknown): ReadonlyMap<string, unknown> {
  if (typeof fn !== 'function') return new Map();
  let found = variables.get(fn);
  if (!found) {
    const scopes = hiddenStateOf(fn).scopes.reverse();
    variables.set(fn, (found = new Map(scopes.flatMap((scope) => Object.entries(scope)))));
  }
  return found;
}

export const sender: Sender = {
  find: (value) => exported(referenceTo(value)),
  findOwner(member) {
    const reference = referenceTo(member);
    return exported(reference?.kind === 'member' ? reference.owner : undefined);
  },
  fileOf(test) {
    const cache = attempt(() => requireFrom(defaultRoot()).cache) ?? {};
    return Object.keys(cache).find((file) => attempt(() => test(cache[file]?.exports)));
  },
  bundled: (...modules) => modules.find((module) => bundle.packages.some((it) => it.module === module)),
  named(module, name) {
    const key = `${module} ${name}`;
    if (!named.has(key)) {
      const folder = store.imports.find((it) => it.module === module)?.folder ?? '';
      named.set(key, new Exported({ kind: 'import', module, exported: name, folder }));
    }
    return named.get(key) as Exported;
  },
  isCompiled: (fn) => typeof fn === 'function' && !!store.markOf(fn),
  variablesOf,
};
