// skip-hosts: esbuild vite rollup (they refuse to compile it)
import { remote } from '../../support/remote';

const attempt = (action: () => unknown) => { try { return action(); } catch (error) { return (error as Error).name; } };
const limit = 1;
// @ts-expect-error
const raise = () => (limit += 1);
// @ts-expect-error
const replace = function own() { own = null; return typeof own; };

export const main = () => remote(() => [attempt(raise), attempt(replace), limit]);
