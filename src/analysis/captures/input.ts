import type { OriginOf } from '../origins/origin';
import type { Configurations } from '../program/compiler-options';
import type { Modules } from '../program/modules';
import type { Types } from '../types/checker';

export interface CapturesInput {
  configurations: Configurations;
  modules: Modules;
  types: Types;
  originOf: OriginOf;
}
