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

const warn = (message: string): void => process.emitWarning(message, 'enclose-ts');

export function queueEngine(peers: Peers, settings: QueueSettings, options: PoolOptions): Engine {
  const { connectTimeout = CONNECT_TIMEOUT_MS, skew = 'warn', onError = (error) => warn(error.message) } = options;
  const reported = new Set<string>();
  let sender: Sender | undefined;

  function onSkew(difference: string): void {
    if (!reported.has(difference)) warn(`${difference} ${SKEW_FIX}`);
    reported.add(difference);
  }

  function open(captures?: Payload): OpenCall {
    let sent: { call: SentCall; by: Sender } | undefined;
    let hasEnded = false;

    async function add(task: Payload, terms: Terms, reader?: Reader): Promise<Parcel | undefined> {
      if (hasEnded) return undefined;
      if (!sent?.by.serves(sent.call)) {
        if (!sender || sender.stopped) {
          sender = new Sender(peers, settings, { connectTimeout, onOutage: onError, onSkew });
        }
        sent = { call: sender.open(captures?.bytes), by: sender };
      }
      const jobTerms: JobTerms = { ...terms, setup: task.setup + (captures?.setup ?? ''), iterates: !!reader };
      if (skew !== 'ignore') jobTerms.sender = surroundingsOf([...(captures?.imports ?? []), ...(task.imports ?? [])]);
      if (skew === 'error') jobTerms.refusesSkew = true;
      const needs = [...new Set([...(captures?.needs ?? []), ...(task.needs ?? [])])];
      if (needs.length > 0) {
        const names = needs.map(({ id, loans }) => ({ id, loans }));
        jobTerms.shared = { names, task: task.loans, captures: captures?.loans };
      }
      return sent.call.add({ bytes: task.bytes, needs }, jobTerms, reader);
    }

    return {
      run: add,
      iterate: add,
      end() {
        hasEnded = true;
        sent?.by.end(sent.call);
      },
    };
  }

  return { workers: ASSUMED_WORKERS, isRemote: true, open, showProgress, close: async () => sender?.close() };
}
