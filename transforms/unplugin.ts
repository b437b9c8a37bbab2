// Plugins for bundlers. Each runs before other transforms, and takes the options of every other host.
export { esbuild } from './bundlers/esbuild';
export { rollup } from './bundlers/rollup';
export { vite } from './bundlers/vite';
export { webpack } from './bundlers/webpack';
