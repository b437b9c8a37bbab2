import type { CapturesOf } from '../captures/captures';
import type { ParameterUsesOf } from '../captures/parameters';
import type { Printer } from '../code/index';
import type { Contain } from '../locations/contain';
import type { Locations } from '../locations/locations';
import type { OriginOf } from '../origins/origin';
import type { Properties } from '../origins/properties';
import type { Modules } from '../program/modules';
import type { Types } from '../types/checker';
import type { Classifier } from '../types/classify';
import type { Verdicts } from '../types/verdicts';

export interface DescribeInput {
  modules: Modules;
  locations: Locations;
  types: Types;
  classifier: Classifier;
  verdicts: Verdicts;
  properties: Properties;
  originOf: OriginOf;
  capturesOf: CapturesOf;
  parameterUsesOf: ParameterUsesOf;
  contain: Contain;
  printer: Printer;
}
