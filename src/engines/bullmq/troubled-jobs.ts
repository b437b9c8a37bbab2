// Finds the jobs that will bring no outcome: those that Redis has lost, and those that have failed.
import type { SenderLink, SentCall } from './sent-call';

/** BullMQ searches its lists for each job that it is asked about, so it is asked about few at a time. */
const JOBS_PER_LOOK = 32;

export interface Trouble {
  call: SentCall;
  task: number;
  /** `null` for a job that is gone. Its outcome may still be unread. */
  failedReason: string | null;
}

/** Jobs are taken in order. So once a whole group waits in good health, those behind it are left for a later look. */
export async function findTroubled({ queue, connections, timeout }: SenderLink, calls: SentCall[]): Promise<Trouble[]> {
  const jobs = calls.flatMap((call) => call.queuedJobs().map((job) => ({ call, ...job })));
  const troubled: Trouble[] = [];

  async function isWaiting({ call, task, id }: (typeof jobs)[number]): Promise<boolean> {
    const state = await connections.patiently(() => queue.getJobState(id), timeout);
    if (state !== 'failed' && state !== 'unknown') return state === 'waiting';
    const job = state === 'failed' ? await connections.patiently(() => queue.getJob(id), timeout) : undefined;
    troubled.push({ call, task, failedReason: job?.failedReason ?? null });
    return false;
  }

  for (let start = 0; start < jobs.length; start += JOBS_PER_LOOK) {
    const waiting = await Promise.all(jobs.slice(start, start + JOBS_PER_LOOK).map(isWaiting));
    if (waiting.every(Boolean)) break;
  }
  return troubled;
}
