import type { CapturesOf } from '../captures/captures';
import type { ParameterUsesOf } from '../captures/parameters';
import type { Locations } from '../locations/locations';
import type { Configurations } from '../program/compiler-options';
import type { Modules } from '../program/modules';
import type { Types } from '../types/checker';
import type { Classifier } from '../types/classify';

export interface CodeInput {
  configurations: Configurations;
  modules: Modules;
  locations: Locations;
  types: Types;
  classifier: Classifier;
  capturesOf: CapturesOf;
  parameterUsesOf: ParameterUsesOf;
}
