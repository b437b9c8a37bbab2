import { codec, perWorker } from 'enclose-ts';
import { remote } from '../../support/remote';

class Unit {
  constructor(public name: string) {}
}
const known = perWorker(() => new Map<string, Unit>());
function unit(name: string) {
  const units = known.get();
  if (!units.has(name)) units.set(name, new Unit(name));
  return units.get(name)!;
}
codec(Unit, (value) => value.name, (name) => unit(name));
const metre = unit('m');

export const main = () => remote(() => [metre].map((value) => [value.name, value === unit('m')]));
