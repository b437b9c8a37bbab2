// What a bundle holds for shipped code. Our bundler plugins put a module that lists it in this one's place. Vite's dev
// server has bundled this file before the plugin sees it, so there the plugin fills the shared value.
import { sharedValue } from '../../marking/store';

export interface BundledPackage {
  module: string;
  /** Of the files that import this copy, relative to the project root. */
  folders: string[];
  /** Those that the bundle kept. `*` stands for all. */
  exports: string[];
  /** It has one of these two. The result of `import` is in an array, in case it has a `then`. */
  import?(): Promise<{ default: [namespace: object] }>;
  require?(): unknown;
}

export interface Bundle {
  packages: BundledPackage[];
}

export const bundle: Bundle = sharedValue('enclose-ts.bundle.1', () => ({ packages: [] }));
