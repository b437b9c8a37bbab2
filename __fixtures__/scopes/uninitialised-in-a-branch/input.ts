// `later` is not initialised when the closure is packed, and the call never reads it.
import { remote } from '../../support/remote';

function maybe(now: boolean) {
  return now ? later : 'skipped';
}

const result = remote(() => maybe(false));
const later = 'late';

export const main = () => result;
