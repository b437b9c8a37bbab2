// Forecasts how the values that packages made will travel. `pack` decides, by the value itself.
import ts from 'typescript';
import type { PackageValue } from '../../manifest/types';
import type { Reach, Value } from './reach/reach';

export type Travel = Omit<PackageValue, 'path'>;

/** Says how a captured value travels, if it is this way. */
export type Forecast = (reach: Reach, value: Value) => Travel | undefined;

const byClass =
  (...ways: Travel['way'][]): Forecast =>
  ({ types, classifier, verdicts }, value) => {
    for (const type of value.types.flatMap((it) => types.objects(it))) {
      const sort = classifier.sortOf(type);
      if (sort.kind !== 'package-class') continue;
      const way = verdicts.hasCodec(type) ? 'declared-codec' : sort.way;
      if (ways.includes(way)) return { package: sort.module, way };
    }
    return undefined;
  };

const byRecipe: Forecast = ({ madeBy }, { site }) => {
  const name = ts.isExpression(site) ? madeBy.get(site) : undefined;
  return name === undefined ? undefined : { package: name, way: 'recipe' };
};

/** In the order in which `pack` tries the ways. */
const FORECASTS: readonly Forecast[] = [
  byClass('declared-codec', 'codec', 'logger'),
  byRecipe,
  byClass('plain-instance'),
];

export function travelOf(reach: Reach, value: Value): Travel | undefined {
  for (const forecast of FORECASTS) {
    const travel = forecast(reach, value);
    if (travel) return travel;
  }
  return undefined;
}

/** The value itself if a package made it, and those that its type shows within it. */
export function packageValuesOf(reach: Reach, value: Value): PackageValue[] {
  const travel = travelOf(reach, value);
  const typed = value.types.flatMap((it) => reach.verdicts.judge(it).packageValues);
  const all = travel
    ? [{ path: '', ...travel }, ...typed.filter(({ path }) => path && travel.way !== 'recipe')]
    : typed;
  const byPath = new Map(all.map((it) => [`${it.path} ${it.package}`, { ...it, path: value.path + it.path }]));
  return [...byPath.values()];
}
