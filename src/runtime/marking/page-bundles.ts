import { sharedValue } from './store';

/** Of every compiled file that has run, since a wrapper of `page.evaluate` gets its closures from other files. */
export const pageBundleTexts = (): Set<string> => sharedValue('enclose-ts.page-bundles.1', () => new Set<string>());
