import type { PageObstacle } from './page-types';

/** Why a package cannot go into a page, as the end of a sentence. The build and the sender say the same. */
export function wordObstacle(module: string, obstacle: PageObstacle): { reason: string; fix?: string } {
  switch (obstacle.kind) {
    case 'no-esbuild':
      return {
        reason: 'bundling it into the function takes esbuild',
        fix: 'install it: npm install --save-dev esbuild',
      };
    case 'built-in':
      return { reason: `${module} needs the Node built-in ${obstacle.builtIn}, which a page does not have` };
    case 'failed':
      return { reason: `${module} cannot be bundled for a page (${obstacle.reason})` };
  }
}
