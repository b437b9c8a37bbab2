// Whether a thread that has applied some steps to a subject can come to have exactly the steps of a payload.
import { EncloseError } from '../../common/error';
import type { Part } from '../section';

export type Held = Pick<Part, 'id' | 'slot' | 'at' | 'label'>;

export function conflict(subject: string, { at, label }: Pick<Held, 'at' | 'label'>): EncloseError {
  return new EncloseError(
    'setup-conflict',
    `This thread has set-up of ${subject} that the payload does not: ${label} (${at}). That cannot be undone.\n` +
      'Fix: unpack the payload in a new thread or process, or use a pool, which finds a thread that fits.',
  );
}

/** Gives how many of the wanted steps are done already. What is held beyond those must be overwritten by the rest. */
export function countDone(subject: string, held: readonly Held[], wanted: readonly Held[]): number {
  let done = 0;
  while (done < held.length && held[done].id === wanted[done]?.id) done++;
  if (done === held.length) return done;
  const slots = new Set<string | undefined>();
  for (let at = done; wanted[at]?.slot !== undefined; at++) slots.add(wanted[at].slot);
  const stays = held.slice(done).find(({ slot }) => !slots.has(slot));
  if (stays) throw conflict(subject, stays);
  return done;
}
