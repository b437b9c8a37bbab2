// A whole instance brings all of its class. A member that cannot travel fails the pack only if shipped code could
// reach it. Otherwise it becomes a stub, which explains itself if it is reached in some other way.
import type { OptionalMember } from '../graph/pending';
import { isRefusal } from '../graph/refusals';
import { isWord } from '../graph/trail';
import type { Walk } from '../graph/walk';
import { Mentions } from './named-members';

/** Why members were refused in earlier walks, by holder and name. */
export type Refused = Map<object, Map<string, string>>;

/** The language and the built-ins call these. */
const IMPLICIT = new Set(['toString', 'toLocaleString', 'toJSON', 'valueOf', 'then', 'next', 'return', 'throw']);

export const canBeLeft = (key: string | symbol): key is string =>
  typeof key === 'string' && isWord(key) && !IMPLICIT.has(key);

/** Returns false if a member was refused midway: the walk then holds some of what it reached, and must start again. */
export function shipOptionalMembers(walk: Walk, refused: Refused, drain: () => void): boolean {
  const mentions = new Mentions(walk.codes);
  const take = (isDue: (member: OptionalMember) => boolean): OptionalMember[] => {
    mentions.update();
    const all = walk.optional.splice(0);
    for (const member of all) if (!isDue(member)) walk.optional.push(member);
    return all.filter(isDue);
  };
  const isMentioned = (member: OptionalMember): boolean => mentions.mayReach(member);

  for (let due = take(isMentioned); due.length > 0; due = take(isMentioned)) {
    for (const member of due) member.ship();
    drain();
  }

  const isNamedField = (member: OptionalMember): boolean => !!member.isPrivateField && isMentioned(member);
  const drainWithFields = (): void => {
    drain();
    for (let due = take(isNamedField); due.length > 0; due = take(isNamedField)) {
      for (const member of due) member.ship();
      drain();
    }
  };
  walk.isTrying = true;
  let isClean = true;
  const stubs: [OptionalMember, string][] = [];
  const isWanted = (member: OptionalMember): boolean =>
    !member.isData || isMentioned(member) || (!member.isPrivateField && mentions.words.has('constructor'));
  for (let due = take(isWanted); due.length > 0; due = take(isWanted)) {
    for (const member of due) {
      const reason = member.isLost ? 'It was not compiled for shipping.' : refused.get(member.holder)?.get(member.name);
      if (reason) stubs.push([member, reason]);
      else isClean = tryToShip(walk, member, refused, drainWithFields) && isClean;
    }
  }
  for (const member of walk.optional) stubs.push([member, 'No shipped code names it.']);
  for (const [member, reason] of stubs) member.stub(`${member.label} was not shipped to this worker. ${reason}`);
  return isClean;
}

function tryToShip(walk: Walk, member: OptionalMember, refused: Refused, drain: () => void): boolean {
  try {
    member.ship();
    drain();
    return true;
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const reasons = refused.get(member.holder) ?? new Map<string, string>();
    refused.set(member.holder, reasons.set(member.name, error.message.split('\n')[0]));
    walk.clearQueues();
    return false;
  }
}
