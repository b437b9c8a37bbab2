const MAX_REMEMBERED = 1000;
const given = new Set<string>();

/** Says, once for each message, that shipped code may not give what a local call would. */
export function warnOfDifference(message: string): void {
  if (given.has(message) || given.size >= MAX_REMEMBERED) return;
  given.add(message);
  const { process } = globalThis as { process?: Partial<NodeJS.Process> };
  if (process?.emitWarning) process.emitWarning(message, { type: 'EncloseWarning', code: 'worker-differs' });
  else console.warn(`[worker-differs] ${message}`);
}
