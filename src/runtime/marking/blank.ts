// While a blank instance is made, the guards in its constructor skip the user's code.
import { sharedValue } from './store';

/** A list, because a guard may stand for the arguments that are spread into `super()`. */
export type Blank = false | never[];

const state = sharedValue<{ blank: Blank }>('enclose-ts.blank.1', () => ({ blank: false }));

export const isBlank = (): Blank => state.blank;

export function whileBlank<T>(construct: () => T): T {
  state.blank = [];
  try {
    return construct();
  } finally {
    state.blank = false;
  }
}
