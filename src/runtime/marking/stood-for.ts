// One call can be both set-up and a step of a recipe. The recipe then meets set-up's stand-in, and needs what is behind it.
import { sharedValue } from './store';

const originals = sharedValue('enclose-ts.stood-for.1', () => new WeakMap<object, object>());

export function standingFor(original: object, standIn: object): object {
  originals.set(standIn, original);
  return standIn;
}

export const stoodFor = (value: object): object => originals.get(value) ?? value;
