// What a worker does with one job.
import { PoolError, type Engine, type Parcel } from '../work/engine';
import { packFailure } from '../work/outcome';
import { ChunkWriter } from './chunk-writer';
import { openJob } from './job-terms';
import { parseJobId } from './layout';
import { postToSender, type Link } from './link';
import { ServedCalls } from './served-calls';
import { differencesFrom, SKEW_FIX } from './skew';

export class JobRunner {
  readonly calls: ServedCalls;

  constructor(
    private readonly link: Link,
    private readonly threads: Engine,
    private readonly root: string | undefined,
  ) {
    this.calls = new ServedCalls(link, threads);
  }

  /** Throws a `Refusal` as its message. `onIterate` is told of a job that may wait long for its reader. */
  async run(id: string, data: unknown, onIterate: () => void): Promise<void> {
    const job = openJob(this.link.signer, id, data);
    if (typeof job === 'string') throw new Error(job);
    const call = await this.calls.get(parseJobId(id).call);
    if (!call) return;
    const { setup = '', iterates, sender, refusesSkew, ...terms } = job.terms;
    const differences = sender ? differencesFrom(sender, this.root) : [];
    if (differences.length > 0 && refusesSkew) {
      return this.answer(id, packFailure(new PoolError('skew', `${differences.join(' ')} ${SKEW_FIX}`)));
    }
    if (differences.length > 0) await postToSender(this.link, id, 'skew', Buffer.from(differences.join('\n')));
    const task = { bytes: job.bytes, setup };
    if (!iterates) return this.answer(id, await call.run(task, terms));
    onIterate();
    // A call of its own, since each run of a generator is ended by itself.
    return this.answer(id, await new ChunkWriter(this.link, id).iterate(this.threads.open(), task, terms));
  }

  private async answer(id: string, outcome: Parcel | undefined): Promise<void> {
    if (outcome) await postToSender(this.link, id, 'outcome', outcome.bytes);
  }
}
