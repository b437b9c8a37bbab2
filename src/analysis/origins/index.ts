// Where values come from, as far as names, declarations and types tell without tracing.
import type { Lookups } from '../lookups';
import type { Modules } from '../program/modules';
import type { Types } from '../types/checker';
import { followOrigins, type OriginOf } from './origin';
import { Properties } from './properties';

export function readOrigins(
  modules: Modules,
  types: Types,
  lookups: Lookups,
): { properties: Properties; originOf: OriginOf } {
  const properties = new Properties(modules.files, types, lookups);
  return { properties, originOf: followOrigins(modules, types, properties) };
}
