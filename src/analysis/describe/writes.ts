// A write to captured state changes the worker's copy, and the sender never sees it.
import ts from 'typescript';
import type { Uses } from '../captures/uses';
import { ARRAY_MUTATORS, type Write, writesThrough } from '../captures/writes';
import { labelOf } from '../syntax/labels';
import { keyOf } from '../syntax/nodes';
import { repairCache, repairLostWrite } from './fixes/writes';
import type { Reach, Route } from './reach/reach';

/** The closure itself, code that it reaches, or a method of an object that is shipped in a closure's place. */
export type Writer = 'closure' | 'helper' | 'object';

/** Syntax takes every `push` and `set` for a collection's. Types say whether it is. */
function isReal(reach: Reach, { collections, through, mutator }: Write): boolean | 'perhaps' {
  const { types, classifier } = reach;
  for (const access of through) {
    const key = keyOf(access);
    const { declarations = [] } =
      key === undefined ? {} : types.member(types.objects(types.of(access.expression)), key);
    if (declarations.some(ts.isGetAccessor)) return false;
  }
  let real: boolean | 'perhaps' = true;
  for (const [index, collection] of collections.entries()) {
    const owners = types.objects(types.of(collection));
    if (owners.some((it) => types.isUntyped(it))) {
      if (index < collections.length - 1 || !ARRAY_MUTATORS.has(mutator ?? '')) real = 'perhaps';
    } else if (owners.length === 0 || !owners.every((it) => classifier.sortOf(it).kind === 'data')) {
      return false;
    }
  }
  return real;
}

export function describeWrites(reach: Reach, root: string, uses: Uses, route: Route, writer: Writer): void {
  if (route.certainty === 'idle') return;
  for (const write of uses.sites.flatMap((site) => (ts.isBindingElement(site) ? [] : writesThrough(site)))) {
    const real = isReal(reach, write);
    if (!real) continue;
    const path = root + write.suffix;
    const mutator = write.mutator ? { mutator: write.mutator } : {};
    const isError = writer === 'closure' && real === true && route.certainty === 'certain';
    reach.report(
      isError
        ? { code: 'lost-write', path, ...mutator }
        : { code: 'worker-local-write', path, writer: labelOf(route.units.at(-1)!), ...mutator },
      write.site,
      route,
      [reach.step({ path, declaration: write.site })],
      () => (isError ? repairLostWrite(reach, write) : repairCache(reach, write, path)),
    );
  }
}
