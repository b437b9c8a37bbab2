import { showProgress } from '../threads/progress-bar';
import type { Engine, OpenCall, Parcel, Payload, Reader, Terms } from '../work/engine';
import type { JobTerms } from './job-terms';
import type { PoolOptions } from './options';
import type { Peers } from './peers';
import { Sender } from './sender';
import type { SentCall } from './sent-call';
import { CONNECT_TIMEOUT_MS, type QueueSettings } from './settings';
import { SKEW_FIX, surroundingsOf } from './skew';

/** A map is packed before the number of workers can be known. */
const ASSUMED_WORKERS = 16;

/** A larger job would hold up the others of its bundle, and a refusal of it would fail them. */
const BUNDLED_BYTES = 64 << 10;

const warn = (message: string): void => process.emitWarning(message, 'enclose-ts');

export function queueEngine(peers: Peers, settings: QueueSettings, options: PoolOptions): Engine {
  const { connectTimeout = CONNECT_TIMEOUT_MS, skew = 'warn', onError = (error) => warn(error.message) } = options;
  const reported = new Set<string>();
  let sender: Sender | undefined;

  function onSkew(difference: string): void {
    if (!reported.has(difference)) warn(`${difference} ${SKEW_FIX}`);
    reported.add(difference);
  }

  function connected(): Sender {
    if (!sender || sender.stopped) sender = new Sender(peers, settings, { connectTimeout, onOutage: onError, onSkew });
    return sender;
  }

  function open(captures?: Payload, only?: Payload, hasSignal?: boolean): OpenCall {
    const isSmall = !!only && !hasSignal && !only.needs && only.bytes.length <= BUNDLED_BYTES;
    /** `task` is its place in a bundle. */
    let sent: { call: SentCall; by: Sender; task?: number } | undefined;
    let hasEnded = false;

    function callFor(isBundled: boolean): SentCall {
      if (!isBundled && sent?.by.serves(sent.call)) return sent.call;
      const by = connected();
      const call = isBundled ? by.openBundle() : by.open(captures?.bytes);
      sent = { call, by, task: isBundled ? call.nextTask : undefined };
      return call;
    }

    async function add(task: Payload, terms: Terms, reader?: Reader): Promise<Parcel | undefined> {
      if (hasEnded) return undefined;
      const jobTerms: JobTerms = { ...terms, setup: task.setup + (captures?.setup ?? ''), iterates: !!reader };
      if (skew !== 'ignore') jobTerms.sender = surroundingsOf([...(captures?.imports ?? []), ...(task.imports ?? [])]);
      if (skew === 'error') jobTerms.refusesSkew = true;
      const needs = [...new Set([...(captures?.needs ?? []), ...(task.needs ?? [])])];
      if (needs.length > 0) {
        const names = needs.map(({ id, loans }) => ({ id, loans }));
        jobTerms.shared = { names, task: task.loans, captures: captures?.loans };
      }
      return callFor(isSmall && !reader).add({ bytes: task.bytes, needs }, jobTerms, reader);
    }

    return {
      run: add,
      iterate: add,
      end() {
        hasEnded = true;
        if (sent?.task === undefined) sent?.by.end(sent.call);
        else sent.by.leave(sent.call, sent.task);
      },
    };
  }

  return { workers: ASSUMED_WORKERS, isRemote: true, open, showProgress, close: async () => sender?.close() };
}
