import type { SetupEntry } from '../entry';

/** `default` is the `loadLanguages` of `prismjs/components/`. */
export const prismjs: SetupEntry = {
  setup: ['default', 'languages.insertBefore', 'hooks.add'],
  effects: ['prismjs/components/prism-'],
};
