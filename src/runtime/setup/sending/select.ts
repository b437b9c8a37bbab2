// Finds the set-up that a walk needs. A step may use more packages and classes, whose set-up is then needed too.
import { haveSameItems } from '../../common/same-items';
import type { Walk } from '../../graph/walk';
import { applied } from '../applied';
import { journal, type Entry, type History } from '../../journal/setup';
import type { SharedIndex } from '../section';
import type { Place } from '../../format/setup-site';
import { isUsed, type Uses } from '../../journal/subjects';
import { warnOfLostSetup } from '../warn';
import { decoratedIn } from './decorations';
import { withKeptArguments, worksOnPackedValue } from './given';
import {
  isStillPacked,
  ON_THE_WORKER,
  packDecorations,
  packEntry,
  placeOfClass,
  usesOf,
  type PackedStep,
} from './parts';
import { neededEntries } from './step-of';

export interface Selected {
  packed: PackedStep;
  place: Place;
  /** The decorations of a class have none of these. */
  entry?: Entry;
  history?: History;
  slot?: string;
  /** It makes an entry for an object of the packed value, so each copy of that object needs it. */
  isKeyed?: boolean;
}

export interface Selection {
  histories: History[];
  steps: Selected[];
  /** The values that the steps share with what is packed after them. */
  available: Map<object, SharedIndex>;
}

function warnOfLosses({ name, lost }: History): void {
  for (const [place, reason] of lost) {
    const call = place.label.replace(/^.*\./, '');
    const fix =
      `if it is no set-up, say so with the option "packages": { "${name}": { "setup": [] } }. If it is, list it ` +
      `there as "setup": ["${call}"], or as "settings" if each call replaces the last.`;
    warnOfLostSetup(place, reason, 'kind' in place && place.kind === 'write' ? ON_THE_WORKER : fix);
  }
}

function packAll(histories: History[], main: Walk): Selection {
  const selection: Selection = { histories, steps: [], available: new Map() };
  const holders = new Set(decoratedIn(main));
  const add = (packed: PackedStep | undefined, rest: Omit<Selected, 'packed'>): void => {
    if (!packed) return;
    packed.shared.forEach((value, index) => selection.available.set(value, [selection.steps.length, index]));
    selection.steps.push({ packed, ...rest });
    for (const holder of packed.walk ? decoratedIn(packed.walk) : []) holders.add(holder);
  };
  const entries = histories.flatMap((history) => neededEntries(history).map((it): [Entry, History] => [it, history]));
  for (const [entry, history] of entries.sort(([a], [b]) => a.order - b.order)) {
    const sent = withKeptArguments(entry, main);
    const packed = packEntry(sent, selection.available);
    if (packed && worksOnPackedValue(entry, packed, main)) continue;
    add(packed, { place: entry.place, entry, history, slot: entry.slot, isKeyed: sent !== entry });
  }
  for (const holder of holders) add(packDecorations(holder, selection.available), { place: placeOfClass(holder) });
  return selection;
}

export function selectSetup(main: Walk, isWanted: (history: History) => boolean): Selection {
  const all = [...journal.histories.values()].filter(isWanted);
  const usedBy = (uses: Uses[]): History[] => all.filter((history) => uses.some((it) => isUsed(history, it)));
  const own = usesOf(main);
  for (let histories = usedBy([own]); ;) {
    const selection = packAll(histories, main);
    const more =
      histories.length < all.length ? usedBy([own, ...selection.steps.map(({ packed }) => packed.uses)]) : [];
    if (more.every((history) => histories.includes(history))) {
      histories.forEach(warnOfLosses);
      return selection;
    }
    histories = [...new Set([...histories, ...more])];
  }
}

let last: { selection: Selection; uses: Uses; changes: number } | undefined;

function countChanges(): number {
  let count = 0;
  for (const { version, users, lost } of journal.histories.values()) count += 1 + version + users.length + lost.size;
  return count;
}

/** Set-up that came in a payload enters the journal without being counted. */
const isUnchanged = ({ steps }: Selection): boolean =>
  !journal.hasDecorations &&
  applied.count === 0 &&
  steps.every(({ entry, packed }) => !!entry && isStillPacked(entry, packed));

/** Call after call mostly needs the same steps, and then gets the very same selection. */
export function selectAllSetup(main: Walk): Selection {
  const [uses, changes] = [usesOf(main), countChanges()];
  if (last?.changes === changes && last.uses.hasLoader === uses.hasLoader) {
    const isSameUse = haveSameItems(last.uses.modules, uses.modules) && haveSameItems(last.uses.codes, uses.codes);
    if (isSameUse && isUnchanged(last.selection)) return last.selection;
  }
  const selection = selectSetup(main, () => true);
  const { histories, steps } = selection;
  // What becomes of a guessed call depends on the payload's values, and a step that was left out may travel next time.
  const isWhole = steps.length === histories.flatMap(neededEntries).length;
  last =
    isWhole && steps.every(({ place, packed }) => !place.guessed && !packed.walk)
      ? { selection, uses, changes }
      : undefined;
  return selection;
}
