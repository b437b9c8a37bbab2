// An engine on threads of this process: for the threads pool, for a BullMQ worker, and for Web Workers.
import { takeOver } from '../../runtime/marking/transfer';
import {
  PoolError,
  timedOut,
  type Engine,
  type OpenCall,
  type Parcel,
  type Payload,
  type Reader,
  type Terms,
} from './engine';
import { Gate } from './gate';
import { Lanes, type Lane } from './lanes';
import { LONGEST_TIMER } from './options';
import { packInterruption, workerDied } from './outcome';
import { movedIn, type Asking, type Request, type Response, type Thread } from './thread';

/** How long a task of an ended call may take to stop between items. After that it costs its thread. */
const STOP_GRACE_MS = 100;
/** The same for a generator, to reach its next `yield` and to run its `finally` blocks. */
const RETURN_GRACE_MS = 2000;
/** A thread that awaits several items times them itself, unless it is too busy to do so within this. */
const OWN_TIMER_SLACK_MS = 250;
/** An open generator keeps a thread to itself, even while it waits for its reader. More than this wait their turn. */
export const mostOpenGenerators = (workers: number): number => Math.max(16, 2 * workers);
const MOST_VALUES_PER_REQUEST = 256;

/** What all the calls of an engine share. */
interface Crew {
  lanes: Lanes;
  /** Only its holders run code, so no more threads are busy than were asked for. */
  running: Gate;
  generators: Gate;
  isClosed: boolean;
}

export class LocalEngine implements Engine {
  readonly sharesMemory = true;
  private readonly crew: Crew;
  private calls = 0;

  constructor(
    readonly workers: number,
    startThread: () => Thread,
  ) {
    const generators = new Gate(mostOpenGenerators(workers));
    this.crew = { lanes: new Lanes(workers, startThread), running: new Gate(workers), generators, isClosed: false };
  }

  open(captures?: Payload): OpenCall {
    return this.openWith(undefined, captures);
  }

  /** Each `ask` of the call's threads gets `ambient`. */
  openWith(ambient: unknown, captures?: Payload): OpenCall {
    return new LocalCall(this.crew, this.calls++, captures, ambient);
  }

  /** Ends every call too. */
  close(): Promise<void> {
    this.crew.isClosed = true;
    return this.crew.lanes.close();
  }
}

class LocalCall implements OpenCall {
  private hasEnded = false;
  /** The lanes that are at work for this call. */
  private readonly busy: Lane[] = [];
  private graceMs = STOP_GRACE_MS;
  private graceTimer?: ReturnType<typeof setTimeout>;
  private wake?: () => void;

  constructor(
    private readonly crew: Crew,
    private readonly id: number,
    private readonly captures: Payload | undefined,
    private readonly ambient: unknown,
  ) {}

  async run(task: Payload, terms: Terms): Promise<Parcel | undefined> {
    const { running, lanes } = this.crew;
    if (!running.tryEnter()) {
      own(task);
      await running.enter();
    }
    try {
      const started = await this.start(task, terms, (lane, parcel) => {
        const captures = this.captures && !lane.calls.has(this.id) ? parcelOf(this.captures) : undefined;
        if (captures) lane.calls.add(this.id);
        return { kind: 'run', call: this.captures && this.id, captures, task: parcel, terms };
      });
      if (started) lanes.release(started.lane);
      return this.isOver ? undefined : started?.outcome;
    } finally {
      running.leave();
    }
  }

  async iterate(task: Payload, terms: Terms, reader: Reader): Promise<Parcel | undefined> {
    const { generators, lanes } = this.crew;
    let count = 4;
    const onValue = (value: Parcel): void => reader.receive(value);
    this.graceMs = RETURN_GRACE_MS;
    await generators.enter();
    try {
      const started = await this.inTurn(() =>
        this.start(task, terms, (_, parcel) => ({ kind: 'iterate', task: parcel, count }), onValue),
      );
      if (!started) return undefined;
      let { outcome } = started;
      while (!outcome && !this.crew.isClosed) {
        if (!this.isOver) await new Promise<void>((resolve) => reader.room().then((this.wake = resolve)));
        count = Math.min(count * 2, MOST_VALUES_PER_REQUEST);
        const step = (request: Request): Promise<Response> => this.ask(started.lane, request, terms, { onValue });
        // Closing does not wait for a turn, which other calls may hold for long.
        ({ outcome } = this.isOver
          ? await step({ kind: 'return' })
          : await this.inTurn(() => step({ kind: 'resume', count })));
      }
      lanes.release(started.lane);
      return this.isOver ? undefined : outcome;
    } finally {
      generators.leave();
    }
  }

  end(): void {
    if (this.isOver) return;
    this.hasEnded = true;
    this.wake?.();
    for (const lane of this.busy) lane.thread.interrupt();
    if (this.busy.length > 0) this.startGrace();
    if (!this.captures) return;
    for (const lane of this.crew.lanes) {
      if (lane.calls.delete(this.id)) lane.thread.tell({ kind: 'forget', call: this.id });
    }
  }

  private get isOver(): boolean {
    return this.hasEnded || this.crew.isClosed;
  }

  private startGrace(): void {
    this.graceTimer ??= setTimeout(() => this.busy.forEach((lane) => this.crew.lanes.retire(lane)), this.graceMs);
  }

  private async inTurn<T>(work: () => Promise<T>): Promise<T> {
    await this.crew.running.enter();
    return work().finally(() => this.crew.running.leave());
  }

  /** Offers the task to one lane after another, until it fits. The caller has to release that lane. */
  private async start(
    task: Payload,
    terms: Terms,
    requestFor: (lane: Lane, task: Parcel) => Extract<Request, { task: Parcel }>,
    onValue?: Asking['onValue'],
  ): Promise<{ lane: Lane; outcome?: Parcel } | undefined> {
    const { lanes } = this.crew;
    const { bytes, loans } = task;
    const needs = this.captures?.needs ? [...new Set([...(task.needs ?? []), ...this.captures.needs])] : task.needs;
    const setup = task.setup + (this.captures?.setup ?? '');
    let { memory } = task;
    while (!this.isOver) {
      const lane = lanes.take(setup);
      if (task.isBorrowed && (terms.retries || !lane.thread.movesAtOnce?.(movedIn(task)))) own(task);
      task.isBorrowed &&= false;
      // A retry needs the buffers again, so the thread gets copies.
      const moved = terms.retries || !memory ? undefined : movedIn({ memory });
      const request = requestFor(lane, parcelOf({ bytes, memory, loans }));
      const lending = lane.lend(needs ?? []);
      if (lending) request.lending = lending;
      const { outcome, misfit } = await this.ask(lane, request, terms, { moved, onValue });
      // What does not fit a fresh thread fits none, and the conflict is its outcome.
      if (!misfit || lane.setup === undefined) {
        lane.fitted(setup);
        return { lane, outcome };
      }
      memory = misfit.memory;
      lane.refused(setup);
      lanes.release(lane);
    }
    return undefined;
  }

  /** If the thread dies or outlasts the timeout, that is the outcome, and the lane is gone. */
  private ask(lane: Lane, request: Request, terms: Terms, { moved, onValue }: Asking): Promise<Response> {
    const { thread } = lane;
    const isTimed = terms.timeout !== undefined;
    this.busy.push(lane);
    if (this.hasEnded) this.startGrace();
    const answer = thread.ask(request, { moved, onValue, slots: terms.concurrency, isTimed, ambient: this.ambient });
    return (isTimed ? inTime(answer, thread, terms) : answer).then(
      (response) => this.answered(lane, response),
      (cause) => {
        const error = cause instanceof PoolError ? cause : workerDied(cause);
        return this.answered(lane, { outcome: packInterruption(error, indexesOf(thread.running())), isSpent: true });
      },
    );
  }

  private answered(lane: Lane, response: Response): Response {
    if (response.isSpent) this.crew.lanes.retire(lane);
    this.busy.splice(this.busy.indexOf(lane), 1);
    if (this.graceTimer && this.busy.length === 0) this.graceTimer = void clearTimeout(this.graceTimer);
    return response;
  }
}

function inTime(answer: Promise<Response>, thread: Thread, { timeout, concurrency = 1 }: Terms): Promise<Response> {
  const limit = Math.min(timeout! + (concurrency > 1 ? OWN_TIMER_SLACK_MS : 0), LONGEST_TIMER);
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<Response>((resolve, reject) => {
    const watch = (): void => {
      const items = thread.running();
      const longest = items.reduce((most, { ms }) => Math.max(most, ms), 0);
      if (longest < limit) timer = setTimeout(watch, limit - longest);
      else resolve({ outcome: packInterruption(timedOut(timeout!), indexesOf(items)), isSpent: true });
    };
    timer = setTimeout(watch, limit);
    answer.then(resolve, reject);
  }).finally(() => clearTimeout(timer));
}

/** For a task that has to wait: later changes to its buffers must not be seen. */
function own(task: Payload): void {
  if (task.isBorrowed) takeOver(task.memory);
  task.isBorrowed &&= false;
}

/** Only what the thread needs, since each field of a message costs time. */
const parcelOf = ({ bytes, memory, loans }: Parcel): Parcel => (memory || loans ? { bytes, memory, loans } : { bytes });

const indexesOf = (items: { index: number }[]): number[] => items.map(({ index }) => index).sort((a, b) => a - b);
