import { join } from 'node:path';
import { PoolError } from '../work/engine';

/** The script that each thread runs. Only this module names it, so that a bundler's plugin can replace it. */
export function workerFile(): string {
  // A bundler gives this file another name, or none, and would follow a `require.resolve`.
  const isInstalled = typeof __filename === 'string' && /threads[\\/]worker-file\.js$/.test(__filename);
  if (isInstalled) return join(__dirname, 'worker.js');
  throw new PoolError(
    'no-worker',
    "This bundle has no script for the pool's threads.\nFix: add the plugin for your bundler from enclose-ts/unplugin " +
      '(esbuild, webpack, rollup or vite), or list enclose-ts as an external and install it where the bundle runs.',
  );
}
