// The set-up that a pool repeats exactly and source cannot. Each kind gives a warning.
import { referenceOf } from '../../find/references';
import { journal, type History } from '../../journal/setup';
import { BUILT_INS } from '../../journal/subjects';
import { isObject } from '../../marking/store';
import type { WriteStep } from '../steps';
import { warnOfLostSetup } from '../warn';
import type { Selected } from './select';

const isOwnModule = (module: string | undefined, { name }: History): boolean => `${module}/`.startsWith(`${name}/`);

/** The imports of a package's own modules that follow a setting of it. A locale, for one, may overwrite that. */
export function importsAfterSettings(steps: Selected[]): Selected[] {
  const changed = new Set<Selected['history']>();
  return steps.filter(({ history, entry, place, slot }) => {
    const site = entry?.route?.site;
    if (site?.kind === 'import') return !!history && changed.has(history) && isOwnModule(site.from?.module, history);
    if (slot !== undefined || place.guessed) changed.add(history);
    return false;
  });
}

export function warnOfEarlyImport({ place, history }: Selected): void {
  const reason = `at least not in its order, since source loads it before the earlier set-up of ${history?.name}`;
  warnOfLostSetup(place, reason, 'import it before that set-up, or use one of the pools.');
}

/** Source loads other packages' modules before it takes any other step, and a plugin may depend on the order. */
function warnOfEarlyPlugins(steps: Selected[]): void {
  const changed = new Set<Selected['history']>();
  for (const step of steps) {
    const { history, entry } = step;
    const site = entry?.route?.site;
    if (site?.kind !== 'import') changed.add(history);
    else if (history && changed.has(history) && !isOwnModule(site.from?.module, history)) warnOfEarlyImport(step);
  }
}

/** `name/auto` counts as a polyfill unless shipped code imports its host. It may still be a plugin of another package. */
function warnOfAutoEntries(): void {
  const builtIns = [...journal.histories.values()].find(({ name }) => name === BUILT_INS);
  for (const { route, place } of builtIns?.entries ?? []) {
    if (route?.site.kind !== 'import' || !route.site.from?.module.endsWith('/auto')) continue;
    const reason = 'it is taken for a polyfill, and an engine that takes source keeps its own built-ins';
    warnOfLostSetup(place, reason, 'load it in the closure, or use one of the pools.');
  }
}

/** The hash of what source last put in each slot. */
const sentValues = new Map<string, string>();

/** Source names a package's own function or object by its place, where a worker may by now have something else. */
function warnOfSecondWrappers(steps: Selected[]): void {
  for (const { packed, place, slot } of steps) {
    if (slot === undefined) continue;
    const value: unknown = (packed.step as WriteStep).descriptor?.value;
    const hasChanged = (sentValues.get(slot) ?? packed.hash) !== packed.hash;
    if (hasChanged && typeof value === 'function') {
      const reason = 'at least not exactly, since a worker that ran earlier source has lost the function that it wraps';
      warnOfLostSetup(place, reason, 'replace the function before the first job, or use one of the pools.');
    } else if (hasChanged && isObject(value) && referenceOf(value)) {
      const reason = 'a worker that ran earlier source has lost the object that it puts back';
      warnOfLostSetup(place, reason, 'change that object instead of replacing it, or use one of the pools.');
    }
    sentValues.set(slot, packed.hash);
  }
}

export function warnOfWhatSourceLacks(steps: Selected[], hasOwnPackages: boolean): void {
  warnOfEarlyPlugins(steps);
  warnOfAutoEntries();
  if (!hasOwnPackages) warnOfSecondWrappers(steps);
}
