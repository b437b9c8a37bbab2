import type ts from 'typescript';
import type { CapturesOf } from '../captures/captures';
import type { Printer } from '../code';
import type { LazyFiles } from '../lazy';
import type { Contain } from '../locations/contain';
import type { Locations } from '../locations/locations';
import type { Configurations } from '../program/compiler-options';
import type { Modules } from '../program/modules';
import type { Resolver } from '../program/resolver';
import type { Types } from '../types/checker';

export interface EditsInput {
  program: ts.Program;
  host: ts.ModuleResolutionHost;
  resolver: Resolver;
  configurations: Configurations;
  modules: Modules;
  locations: Locations;
  contain: Contain;
  types: Types;
  capturesOf: CapturesOf;
  lazyFiles: LazyFiles;
  printer: Printer;
}
