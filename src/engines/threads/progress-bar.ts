import type { ProgressBar } from '../work/engine';

const KNOWN_TOTAL = '{bar} {percentage}% | {value}/{total} | {eta_formatted} left';
const UNKNOWN_TOTAL = '{value} done | {duration_formatted}';

export function showProgress(): ProgressBar | undefined {
  if (!process.stderr.isTTY) return undefined;
  const { SingleBar, Format, Presets } = require('cli-progress') as typeof import('cli-progress');
  let format = UNKNOWN_TOTAL;
  const bar = new SingleBar(
    {
      stream: process.stderr,
      // Otherwise it turns the terminal's wrapping off, and a crash would leave it so.
      linewrap: true,
      format: (options, params, payload) => Format.Formatter({ ...options, format }, params, payload),
    },
    Presets.shades_classic,
  );
  bar.start(0, 0);
  return {
    update(done, total) {
      format = total === Infinity ? UNKNOWN_TOTAL : KNOWN_TOTAL;
      bar.setTotal(total === Infinity ? done : total);
      bar.update(done);
    },
    stop: () => bar.stop(),
  };
}
