// What a worker does with one job.
import { PoolError, type Engine, type Parcel } from '../work/engine';
import { packFailure } from '../work/outcome';
import { ChunkWriter } from './chunk-writer';
import { openJob } from './job-terms';
import { parseJobId } from './layout';
import { postToSender, type Link } from './link';
import { ServedCalls } from './served-calls';
import { SharedDownloads } from './shared-values';
import { differencesFrom, SKEW_FIX } from './skew';

export class JobRunner {
  private readonly calls: ServedCalls;
  private readonly shared: SharedDownloads;

  constructor(
    private readonly link: Link,
    private readonly threads: Engine,
    private readonly root: string | undefined,
  ) {
    this.calls = new ServedCalls(link, threads);
    this.shared = new SharedDownloads(link);
  }

  /** Lets go of what senders no longer want. */
  async sweep(): Promise<void> {
    await this.calls.sweep();
    await this.shared.sweep();
  }

  /** Throws a `Refusal` as its message. `onIterate` is told of a job that may wait long for its reader. */
  async run(id: string, data: unknown, onIterate: () => void): Promise<void> {
    const job = openJob(this.link.signer, id, data);
    if (typeof job === 'string') throw new Error(job);
    const { setup = '', iterates, sender, refusesSkew, shared, ...terms } = job.terms;
    const call = await this.calls.get(parseJobId(id).call, shared?.captures);
    const needs = shared ? await this.shared.get(shared.names) : [];
    // If its sender still waits, it finds the job gone, and adds it again with all that it needs.
    if (!call || !needs) return;
    const differences = sender ? differencesFrom(sender, this.root) : [];
    if (differences.length > 0 && refusesSkew) {
      return this.answer(id, packFailure(new PoolError('skew', `${differences.join(' ')} ${SKEW_FIX}`)));
    }
    if (differences.length > 0) await postToSender(this.link, id, 'skew', Buffer.from(differences.join('\n')));
    const task = { bytes: job.bytes, setup, needs, loans: shared?.task };
    if (!iterates) return this.answer(id, await call.run(task, terms));
    onIterate();
    // A call of its own, since each run of a generator is ended by itself.
    return this.answer(id, await new ChunkWriter(this.link, id).iterate(this.threads.open(), task, terms));
  }

  private async answer(id: string, outcome: Parcel | undefined): Promise<void> {
    if (outcome) await postToSender(this.link, id, 'outcome', outcome.bytes);
  }
}
