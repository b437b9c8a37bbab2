// Brings this realm's set-up to that of a payload.
import { decode } from '../../read/decode';
import { applied, type OpenedPart } from '../applied';
import { decorationsOf, historyOf, journal } from '../../journal/setup';
import type { Part, Section } from '../section';
import type { Step } from '../steps';
import { warnOfLostSetup } from '../warn';
import { countDone } from './fit';
import { perform } from './perform';

const MAX_KEPT_CLASSES = 1000;

/** One payload's set-up, as far as it has been applied. */
export interface Opening {
  section: Section;
  root: string | undefined;
  /** For each subject, whether this realm did that set-up itself. */
  isOwn: boolean[];
  /** The ids of the steps that this realm's own code has done as well. */
  ownIds(subject: string): string[];
  parts: OpenedPart[];
}

export const partsOfSubject = <P extends Part>(parts: P[], subject: number): P[] =>
  parts.filter((part) => part.subject === subject);

/** For each subject, how many of its parts are in place. Throws `setup-conflict`, and changes nothing. */
export function countsDone({ section: { subjects, parts }, isOwn }: Opening): number[] {
  return subjects.map(({ name }, index) =>
    isOwn[index] ? 0 : countDone(name, applied.subjects.get(name)?.parts ?? [], partsOfSubject(parts, index)),
  );
}

/** Takes note before the step runs: one that throws halfway has still changed the subject. */
export function hold({ section, parts }: Opening, part: OpenedPart): void {
  const subject = section.subjects[part.subject as number];
  const held = partsOfSubject(parts, part.subject as number);
  applied.subjects.set(subject.name, { ...subject, parts: held.slice(0, held.indexOf(part) + 1) });
  applied.count++;
}

/** So that what is packed here in turn takes the set-up along. */
function passOn({ section, parts, isOwn }: Opening, origin: string): void {
  section.subjects.forEach((subject, index) => {
    if (isOwn[index]) return;
    const history = historyOf(subject);
    const own = history.entries.filter(({ route }) => route);
    const received = partsOfSubject(parts, index)
      .filter(({ step }) => step)
      .map(({ at, label, slot, step }) => ({ place: { at, label }, order: ++journal.turns, slot, step }));
    history.entries = [...own, ...received];
    history.origin = own.length === 0 ? (subject.origin ?? origin) : undefined;
  });
}

function keepClass(part: OpenedPart): void {
  applied.decorated++;
  if (part.step?.kind === 'decorations') decorationsOf(part.step.holder).received = part.step;
  if (!part.bytes) return;
  if (applied.classes.size >= MAX_KEPT_CLASSES) applied.classes.delete(applied.classes.keys().next().value as string);
  applied.classes.set(part.id, part);
}

async function openPart(opening: Opening, part: OpenedPart, shouldRun: boolean): Promise<void> {
  try {
    if (part.bytes) {
      const classes = part.refers.map(([earlier, index]) => opening.parts[earlier].shared[index]);
      const decoded = await decode(part.bytes, { root: opening.root, classes });
      [part.step, part.shared] = [decoded.value as Step, decoded.classes];
    }
    if (shouldRun) await perform(part.step as Step);
  } catch (error) {
    if (part.isOptional) {
      return warnOfLostSetup(part, (error as Error).message.split('\n')[0], 'install the same packages on the worker.');
    }
    // No later payload matches it now.
    [part.id, part.slot] = ['failed', undefined];
    throw error;
  }
}

/** Goes on until the end, or until a step that travels beside the packed value is not among `inline` yet. */
export async function applyParts(opening: Opening, done: number[], origin: string, inline: Step[] = []): Promise<void> {
  const { section, parts, isOwn } = opening;
  let hasChanged = false;
  for (const part of section.parts.slice(parts.length)) {
    if (!part.bytes && inline.length === 0) return;
    const { subject } = part;
    const name = subject === undefined ? undefined : section.subjects[subject].name;
    const turn = subject === undefined ? 0 : partsOfSubject(parts, subject).length;
    const isDone = subject !== undefined && turn < done[subject];
    const kept = name === undefined ? applied.classes.get(part.id) : isDone && applied.subjects.get(name)?.parts[turn];
    const opened: OpenedPart = kept ? { ...kept, subject } : { ...part, shared: [] };
    parts.push(opened);
    if (kept) continue;
    if (!part.bytes) opened.step = inline.shift();
    const isForeign = subject !== undefined && !isOwn[subject];
    if (isForeign) hold(opening, opened);
    hasChanged ||= isForeign;
    await openPart(opening, opened, name === undefined || (isForeign && !opening.ownIds(name).includes(part.id)));
    if (name === undefined) keepClass(opened);
  }
  if (hasChanged) passOn(opening, origin);
}
