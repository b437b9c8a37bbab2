// Forecasts how the values that packages made will travel. `pack` decides, by the value itself.
import type { PackageValue } from '../../manifest/types';
import type { Reach, Value } from './reach';

export type Travel = Omit<PackageValue, 'path'>;

/** Says how a captured value travels, if it is this way. */
export type Forecast = (reach: Reach, value: Value) => Travel | undefined;

const byClass: Forecast = ({ codebase: { types, classifier } }, value) => {
  for (const type of value.types.flatMap((it) => types.objects(it))) {
    const sort = classifier.sortOf(type);
    if (sort.kind === 'package-class') return { package: sort.module, way: 'plain-instance' };
  }
  return undefined;
};

/** In the order in which `pack` tries the ways. */
const FORECASTS: readonly Forecast[] = [
  // A codec and a logger go here.

  // A recipe goes here.

  byClass,
];

export function travelOf(reach: Reach, value: Value): Travel | undefined {
  for (const forecast of FORECASTS) {
    const travel = forecast(reach, value);
    if (travel) return travel;
  }
  return undefined;
}
