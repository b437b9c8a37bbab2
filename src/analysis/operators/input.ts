import type ts from 'typescript';
import type { CapturesOf } from '../captures/captures';
import type { Contain } from '../locations/contain';
import type { Locations } from '../locations/locations';
import type { Lookups } from '../lookups';
import type { OriginOf } from '../origins/origin';
import type { Properties } from '../origins/properties';
import type { ResolvedImport } from '../program/load';
import type { Modules } from '../program/modules';
import type { Resolver } from '../program/resolver';
import type { ArgumentsFor } from '../tracing/arguments';
import type { Types } from '../types/checker';

export interface OperatorsInput {
  program: ts.Program;
  resolver: Resolver;
  imports: ResolvedImport[];
  modules: Modules;
  locations: Locations;
  contain: Contain;
  lookups: Lookups;
  types: Types;
  properties: Properties;
  originOf: OriginOf;
  capturesOf: CapturesOf;
  argumentsFor: ArgumentsFor;
}
