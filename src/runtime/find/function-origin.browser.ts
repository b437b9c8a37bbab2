// The twin of `function-origin.ts`: no browser has an inspector to ask.
import type * as Origin from './function-origin';

export const makerOf: typeof Origin.makerOf = () => undefined;
