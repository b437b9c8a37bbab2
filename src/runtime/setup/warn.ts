import type { Place } from '../format/setup-site';

const warned = new Set<string>();

/** Once for each place. `reason` continues "… is not repeated on the worker:". */
export function warnOfLostSetup({ at, label, quiet }: Place, reason: string, fix: string): void {
  if (quiet || warned.has(`${at} ${label}`)) return;
  warned.add(`${at} ${label}`);
  const message = `${label} (${at}) is not repeated on the worker: ${reason.replace(/\.$/, '')}.\nFix: ${fix}`;
  const { process } = globalThis as { process?: Partial<NodeJS.Process> };
  if (process?.emitWarning) process.emitWarning(message, { type: 'EncloseWarning', code: 'sender-only-setup' });
  else console.warn(`[sender-only-setup] ${message}`);
}
