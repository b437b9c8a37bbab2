// Our bundler plugins replace this module with one that starts the script which they emitted. Vite's dev server has
// bundled it before the plugin sees it, so there the plugin sets a global.
import { PoolError } from '../work/engine';
import type { WebWorker } from './messages';

export function startWorker(): WebWorker {
  const start = Reflect.get(globalThis, Symbol.for('enclose-ts.start-worker.1')) as (() => WebWorker) | undefined;
  if (start) return start();
  throw new PoolError(
    'no-worker',
    "This page has no script for the pool's workers.\nFix: add the plugin for your bundler from enclose-ts/unplugin " +
      '(vite, webpack, rollup or esbuild), and do not list enclose-ts as an external.',
  );
}
