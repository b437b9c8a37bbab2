// The spread replaces the compiled method, whose code must not travel in its place.
// refuses: not-compiled
import { remote } from '../../support/remote';

const foreign = { m: new Function('return 2') } as { m(): number };

const merged = {
  m() {
    return 1;
  },
  ...(foreign as object),
};

export const main = () => remote(() => merged.m());
