import type { SetupEntry } from '../entry';

export const katex: SetupEntry = {
  settings: ['__defineMacro', '__setFontMetrics'],
  setup: ['__defineSymbol', '__defineFunction'],
};
