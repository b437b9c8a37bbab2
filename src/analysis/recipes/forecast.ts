import ts from 'typescript';
import type { PackageValue } from '../../manifest/types';
import type { Tracer } from '../tracing/tracer';
import { NotingTracer } from './tracer';

/** For the manifest: whether what an expression gives was made by a call that is recorded. */
export function forecastRecipe(tracer: Tracer, site: ts.Node): Omit<PackageValue, 'path'> | undefined {
  const name = tracer instanceof NotingTracer && ts.isExpression(site) ? tracer.madeBy.get(site) : undefined;
  return name === undefined ? undefined : { package: name, way: 'recipe' };
}
