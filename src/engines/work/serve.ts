// What a thread does with each request, on any platform.
import { EncloseError } from '../../runtime/common/error';
import { appliedSetupCount, prepareToPack, unpackTracked, type Unpacked } from '../../runtime/internal';
import { isShared } from '../../runtime/marking/transfer';
import type { Allocate } from '../../runtime/write/bytes/writer';
import { Borrowed } from './borrowed';
import type { Parcel, Terms } from './engine';
import { mapBatch, type Batch } from './map-batch';
import { packFailure, packResult, type ReplyOptions } from './outcome';
import { packPart, type BatchTask, type MapCaptures, type RunTask } from './task';
import type { Request, Response, ThreadHooks } from './thread';
import { Yielding } from './yielding';

export interface ServeOptions {
  /** Where packages resolve from. */
  root?: string;
  /** As for the engine that the outcomes go back through. */
  sharesMemory?: boolean;
  /** As for an engine, for the outcome of a call. */
  allocate?: Allocate;
  /** The thread's script moves the buffers of a response at once, or takes them over. */
  repliesAtOnce?: boolean;
}

interface HeldCaptures {
  parcel: Parcel;
  unpacked?: Unpacked;
  /** `unpacked` is right only while the thread has had no more set-up than this. */
  setupCount?: number;
}

/** Not nested functions: webpack's minifier moves those into one another, and then mixes up their names. */
class Server {
  private readonly capturesByCall = new Map<number, HeldCaptures>();
  private readonly borrowed = new Borrowed();
  private yielding?: Yielding;

  constructor(private readonly options: ServeOptions) {}

  handle(request: Request, hooks: ThreadHooks): Promise<Response> {
    if (request.kind === 'run') return this.start(request, hooks);
    if (request.kind !== 'forget') return this.step(request, hooks);
    this.capturesByCall.delete(request.call);
    return Promise.resolve({});
  }

  private open(parcel: Parcel): Promise<Unpacked> {
    const preparing = this.borrowed.prepare(parcel);
    if (preparing) return preparing.then(() => this.open(parcel));
    const bytes = isShared(parcel.bytes.buffer) ? new Uint8Array(parcel.bytes) : parcel.bytes;
    return unpackTracked(bytes, { root: this.options.root, memory: this.borrowed.memoryOf(parcel) });
  }

  /** Opening the captures may add set-up, and the task is then opened again. */
  private async withCaptures(task: Unpacked, parcel: Parcel, captures: HeldCaptures): Promise<[Unpacked, Unpacked?]> {
    const before = appliedSetupCount();
    if (captures.setupCount === before) return [task, captures.unpacked];
    captures.unpacked = await this.open(captures.parcel);
    captures.setupCount = appliedSetupCount();
    return [captures.setupCount === before ? task : await this.open(parcel), captures.unpacked];
  }

  private async start(request: Extract<Request, { task: Parcel }>, hooks: ThreadHooks): Promise<Response> {
    let task: Unpacked;
    let captures: Unpacked | undefined;
    try {
      if (request.lending) this.borrowed.update(request.lending);
      if (request.kind === 'run' && request.captures) {
        this.capturesByCall.set(request.call!, { parcel: request.captures });
      }
      task = await this.open(request.task);
      if (request.kind === 'run' && !(task.value as BatchTask).fn) {
        [task, captures] = await this.withCaptures(task, request.task, this.capturesByCall.get(request.call!)!);
      }
    } catch (error) {
      const isMisfit = error instanceof EncloseError && error.code === 'setup-conflict';
      return { outcome: packFailure(error), misfit: isMisfit ? { memory: request.task.memory } : undefined };
    }
    const options = {
      classes: captures ? [...captures.classes, ...task.classes] : task.classes,
      sharesMemory: this.options.sharesMemory,
    };
    const value = task.value as RunTask | BatchTask;
    if (request.kind === 'iterate') {
      return (this.yielding = new Yielding(value as RunTask, options)).resume(request.count, hooks);
    }
    if ('arguments' in value) {
      const { sharesMemory, allocate, repliesAtOnce } = this.options;
      // Only a buffer that came in a message is sure to be movable.
      const spared = repliesAtOnce ? request.task.memory : undefined;
      return await runCall(value, { classes: options.classes, sharesMemory, allocate, spared }, hooks);
    }
    const { fn, items } = (captures?.value ?? value) as MapCaptures;
    const batch = { fn, start: value.start, items: value.items ?? items!.slice(value.start, value.end) };
    return runBatch(batch, request.terms, options, hooks);
  }

  private async step(request: Exclude<Request, { kind: 'run' | 'forget' }>, hooks: ThreadHooks): Promise<Response> {
    const response = await (request.kind === 'iterate'
      ? this.start(request, hooks)
      : request.kind === 'resume'
        ? this.yielding!.resume(request.count, hooks)
        : this.yielding!.return());
    if (response.outcome) this.yielding = undefined;
    return response;
  }
}

/** Gives the thread's handler of requests. It never rejects. */
export function serve(options: ServeOptions): (request: Request, hooks: ThreadHooks) => Promise<Response> {
  const server = new Server(options);
  return (request, hooks) => server.handle(request, hooks);
}

async function runCall({ fn, arguments: args }: RunTask, options: ReplyOptions, hooks: ThreadHooks): Promise<Response> {
  let result: unknown;
  hooks.begin(0, 0);
  try {
    result = await Reflect.apply(fn, undefined, args);
  } catch (thrown) {
    hooks.rest(0);
    await prepareToPack(thrown);
    return { outcome: packFailure(thrown, options.classes, { index: 0 }) };
  }
  hooks.rest(0);
  const loading = prepareToPack(result);
  if (loading) await loading;
  try {
    return { outcome: packResult({ result }, options) };
  } catch (refusal) {
    return { outcome: packFailure(refusal, options.classes) };
  }
}

async function runBatch(batch: Batch, terms: Terms, options: ReplyOptions, hooks: ThreadHooks): Promise<Response> {
  const { results, report, failure, isSpent } = await mapBatch(batch, terms, hooks);
  const packResults = (list: unknown[]): Parcel =>
    packPart(list, batch.start, (part) => packResult({ results: part, ...report }, options));
  try {
    if (!failure) return { outcome: packResults(results), isSpent };
    const { index, thrown } = failure;
    const earlier = terms.keepsResults ? packResults(results.slice(0, index - batch.start)) : undefined;
    const { bytes } = packFailure(thrown, options.classes, { ...report, index, earlier: earlier?.bytes });
    return { outcome: { bytes, memory: earlier?.memory }, isSpent };
  } catch (refusal) {
    return { outcome: packFailure(refusal, options.classes), isSpent };
  }
}
