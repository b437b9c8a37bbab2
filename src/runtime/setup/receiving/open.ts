// Opens a payload with its set-up.
import { decode, type DecodeOptions, type Decoded } from '../../read/decode';
import type { PackedSection } from '../../format/payload';
import { EncloseError } from '../../common/error';
import { applied } from '../applied';
import { journal } from '../../journal/setup';
import type { Section } from '../section';
import { isClassOrPrototype, ownStepIds, stampOf } from '../sending';
import type { Step } from '../steps';
import { isUsed, type Uses } from '../../journal/subjects';
import { applyParts, countsDone, hold, partsOfSubject, type Opening } from './apply';
import { conflict } from './fit';
import { perform } from './perform';

export interface Opened extends Decoded {
  /** Puts the payload's set-up back, if others have changed it since. Throws `setup-conflict` if it cannot. */
  restoreSetup?(): void;
}

export interface OpenOptions extends DecodeOptions {
  /** The caller can move on to a new thread, and so is told when this one has kept too many classes. */
  canMove?: boolean;
}

const MAX_DECORATED_PER_THREAD = 2000;
const MAX_KEPT_SECTIONS = 16;

/** By fingerprint and realm. Each holds while `applied.count` is what it was then. */
const settled = new Map<string, { opening: Opening; count: number }>();

function sharedIn({ parts }: Opening): object[] {
  const all: object[] = [];
  for (const { shared } of parts) for (const value of shared) all.push(value);
  return all;
}

async function begin({ bytes, stamp }: PackedSection, root: string | undefined): Promise<Opening> {
  const section = (await decode(bytes, {})).value as Section;
  const isFromHere = stamp.startsWith(`${journal.realm} `);
  const histories = section.subjects.map(({ name }) => journal.histories.get(name));
  if (isFromHere && stamp !== stampOf(histories)) {
    const [latest] = histories
      .flatMap((history) => history?.entries.map((entry) => ({ history, entry })) ?? [])
      .sort((a, b) => b.entry.order - a.entry.order);
    throw conflict(latest.history.name, latest.entry.place);
  }
  const isOwn = section.subjects.map(({ origin }) => isFromHere || origin === journal.realm);
  return { section, root, isOwn, ownIds: ownStepIds, parts: [] };
}

/** A payload that uses a subject and carries none of its set-up needs it untouched. */
function checkUntouched(uses: () => Uses, section: Section | undefined): void {
  for (const subject of applied.subjects.values()) {
    const isCarried = section?.subjects.some(({ name }) => name === subject.name);
    if (!isCarried && isUsed(subject, uses())) throw conflict(subject.name, subject.parts[0]);
  }
}

function restore(opening: Opening, uses: () => Uses): void {
  checkUntouched(uses, opening.section);
  const done = countsDone(opening);
  for (const part of opening.parts) {
    const { subject, step } = part;
    if (subject === undefined || opening.isOwn[subject]) continue;
    if (partsOfSubject(opening.parts, subject).indexOf(part) < done[subject]) continue;
    hold(opening, part);
    if (step) perform(step);
  }
}

function inTurn<T>(work: () => Promise<T>): Promise<T> {
  const result = (applied.queue ?? Promise.resolve()).then(work);
  applied.queue = result.catch(() => undefined);
  return result;
}

function wornOut(): EncloseError {
  const message = `This thread has decorated ${applied.decorated} classes, which packages keep for good.`;
  return new EncloseError('setup-conflict', `${message}\nFix: unpack the payload in a new thread.`);
}

/** What opening one payload's section left. */
interface State {
  opening?: Opening;
  done?: number[];
  origin?: string;
}

export function openWithSetup(bytes: Uint8Array, options: OpenOptions): Opened | Promise<Opened> {
  const state: State = {};

  function openSetup(packed: PackedSection): object[] | Promise<object[]> {
    const key = `${packed.fingerprint} ${packed.stamp} ${options.root}`;
    const known = settled.get(key);
    if (known?.count === applied.count && !known.opening.isOwn.includes(true)) {
      return sharedIn((state.opening = known.opening));
    }
    if (options.canMove && applied.decorated >= MAX_DECORATED_PER_THREAD) throw wornOut();
    return inTurn(async () => {
      const opening = (state.opening = await begin(packed, options.root));
      [state.done, state.origin] = [countsDone(opening), packed.stamp.split(' ')[0]];
      await applyParts(opening, state.done, state.origin);
      if (settled.size >= MAX_KEPT_SECTIONS) settled.clear();
      if (opening.parts.length === opening.section.parts.length) settled.set(key, { opening, count: applied.count });
      return sharedIn(opening);
    });
  }

  const { root, classes, memory } = options;
  const decoded = decode(bytes, { root, classes, memory, isReply: !!classes }, openSetup);
  const isDone = 'value' in decoded && !state.opening && applied.subjects.size === 0;
  return isDone ? decoded : settle(decoded, state, options);
}

/** Checks that the payload fits this realm's set-up, and applies the steps that came beside its value. */
async function settle(decoding: Decoded | Promise<Decoded>, state: State, options: OpenOptions): Promise<Opened> {
  const decoded: Opened = await decoding;
  const { opening, done, origin } = state;
  let found: Uses | undefined;
  const uses = (): Uses => (found ??= decoded.uses());
  // A reply needs no set-up: it only comes back.
  if (applied.subjects.size > 0 && !options.classes) checkUntouched(uses, opening?.section);
  if (!opening) return decoded;
  if (done && origin && opening.parts.length < opening.section.parts.length) {
    const [value, ...inline] = decoded.value as [unknown, ...Step[]];
    decoded.value = value;
    await inTurn(() => applyParts(opening, done, origin, inline));
  } else decoded.classes.push(...sharedIn(opening).filter(isClassOrPrototype));

  let { count } = applied;
  decoded.restoreSetup = () => {
    if (count !== applied.count) restore(opening, uses);
    count = applied.count;
  };
  return decoded;
}
