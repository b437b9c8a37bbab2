const CLEAR_LINE = '\r\x1b[K';
/** A terminal redraws one line. A log gains a line each time, and none at all from a short run. */
const INTERVAL_MS = { terminal: 100, log: 5000 };

export interface Progress {
  update(done: number, total: number): void;
  finish(): void;
}

/** The analysis is synchronous, so no timer could fire: each update looks at the clock. */
export function startProgress(stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write'>): Progress {
  const terminal = stream.isTTY && process.env.TERM !== 'dumb';
  let shownAt = Date.now();
  if (terminal) stream.write('Reading the project…');
  return {
    update(done, total) {
      if (Date.now() - shownAt < INTERVAL_MS[terminal ? 'terminal' : 'log']) return;
      shownAt = Date.now();
      const text = `Analysed ${done} of ${total} operator calls`;
      stream.write(terminal ? CLEAR_LINE + text : `${text}\n`);
    },
    finish() {
      if (terminal) stream.write(CLEAR_LINE);
    },
  };
}
