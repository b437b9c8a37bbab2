/** The toolchains that `init` knows, by the name that `--toolchain` takes. */
export const TITLES = {
  babel: 'Babel',
  vite: 'Vite',
  rollup: 'Rollup',
  webpack: 'webpack',
  esbuild: 'esbuild',
  'ts-patch': 'TypeScript, with ts-patch',
  node: 'Node, with no build step',
};

export type Toolchain = keyof typeof TITLES;
