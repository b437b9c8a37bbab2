// Adds to a graph the set-up that it needs.
import { encode } from '../../write/bytes/encode';
import type { PackedSection } from '../../format/payload';
import { buildGraph } from '../../pack/build-graph';
import type { Graph } from '../../graph/walk';
import type { Walk } from '../../graph/walk';
import { constructorOf } from '../../find/references/table';
import { journal, type History } from '../../journal/setup';
import { digest, type Part, type Section, type SharedIndex } from '../section';
import { BUILT_INS } from '../../journal/subjects';
import { packEntry, UNLIMITED } from './parts';
import { selectAllSetup, type Selected, type Selection } from './select';
import { areEntangled } from './sharing';

export interface WithSetup {
  graph: Graph;
  section?: PackedSection;
  /** The classes that came with the set-up. A reply may refer to them. */
  classes: object[];
  /** Every walk that found some of the project's values. */
  walks: Walk[];
}

/** Walks a value, in which these values stand for themselves on the worker. */
export type Rewalk = (value: unknown, known?: object[]) => Graph;

export const isClassOrPrototype = (value: object): boolean => typeof value === 'function' || !!constructorOf(value);

export const stampOf = (histories: (History | undefined)[]): string =>
  `${journal.realm} ${histories.reduce((sum, history) => sum + (history?.version ?? 0), 0)}`;

const MAX_KEPT_SECTIONS = 16;
const sections = new Map<string, Omit<PackedSection, 'stamp'>>();

let inlined = 0;

/** A step that travels beside the value is new in each payload. */
function idsOf({ steps, available }: Selection, isInline: (step: Selected) => boolean): string[] {
  const ids: string[] = [];
  for (const step of steps) {
    const { hash, refers } = step.packed;
    const others = refers.map((value) => available.get(value) as SharedIndex).map(([part, at]) => ids[part] + at);
    ids.push(
      isInline(step) ? `${journal.realm} ${inlined++}` : others.length > 0 ? digest(hash + others.join()) : hash,
    );
  }
  return ids;
}

function sectionOf(selection: Selection, isInline: (step: Selected) => boolean): PackedSection {
  const { histories, steps, available } = selection;
  const ids = idsOf(selection, isInline);
  const key = `${histories.map(({ name, users }) => name + users.length).join()} ${ids.join()}`;
  let section = sections.get(key);
  if (!section) {
    const parts = steps.map((step, index): Part => {
      const { packed, place, history, slot } = step;
      return {
        id: ids[index],
        subject: history && histories.indexOf(history),
        slot: slot && digest(slot),
        at: place.at,
        label: place.label,
        isOptional: place.guessed || (history?.name === BUILT_INS && packed.step.kind === 'import'),
        bytes: isInline(step) ? undefined : packed.bytes,
        refers: isInline(step) ? [] : packed.refers.map((value) => available.get(value) as SharedIndex),
      };
    });
    const subjects = histories.map(({ name, users, origin }) => ({ name, users, origin }));
    const bytes = encode(buildGraph({ subjects, parts } satisfies Section, UNLIMITED));
    if (sections.size >= MAX_KEPT_SECTIONS) sections.clear();
    sections.set(key, (section = { fingerprint: digest(key), bytes }));
  }
  return { ...section, stamp: stampOf(histories) };
}

/** For steps that all travel apart from the value. */
const sectionsApart = new WeakMap<Selection, PackedSection>();

export function withSetup(value: unknown, first: Graph, rewalk: Rewalk): WithSetup {
  const selection = journal.histories.size > 0 || journal.hasDecorations ? selectAllSetup(first.walk) : undefined;
  if (!selection?.steps.length) return { graph: first, classes: [], walks: [first.walk] };

  const stepWalks = selection.steps.flatMap(({ packed }) => packed.walk ?? []);
  const walks = [first.walk, ...stepWalks];
  const shared = [...selection.available.keys()];
  const holds = (held: object): boolean => first.walk.nodes.has(held) || !!first.walk.shortcut?.ids.has(held);
  const graph = shared.some(holds) ? rewalk(value, shared) : first;
  const isEntangled = stepWalks.some((walk, at) =>
    [graph.walk, ...stepWalks.slice(0, at)].some((other) => areEntangled(walk, other)),
  );
  if (!isEntangled) {
    const section = sectionsApart.get(selection) ?? sectionOf(selection, () => false);
    sectionsApart.set(selection, section);
    return { graph, section, classes: shared.filter(isClassOrPrototype), walks };
  }
  const isInline = ({ packed }: Selected): boolean => packed.walk !== undefined;
  const together = rewalk([value, ...selection.steps.filter(isInline).map(({ packed }) => packed.step)]);
  return { graph: together, section: sectionOf(selection, isInline), classes: [], walks: [together.walk] };
}

/** The ids of what this realm's own code has added to a subject. A payload need not add the same again. */
export function ownStepIds(subject: string): string[] {
  const entries = journal.histories.get(subject)?.entries ?? [];
  return entries.flatMap((entry) => (entry.route && !entry.slot && packEntry(entry, new Map())?.hash) || []);
}
