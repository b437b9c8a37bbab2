import type { CapturesOf } from '../captures/captures';
import type { LazyFiles } from '../lazy';
import type { OriginOf } from '../origins/origin';
import type { Configurations } from '../program/compiler-options';
import type { Modules } from '../program/modules';
import type { Types } from '../types/checker';

export interface SetupInput {
  configurations: Configurations;
  modules: Modules;
  types: Types;
  originOf: OriginOf;
  capturesOf: CapturesOf;
  lazyFiles: LazyFiles;
}
