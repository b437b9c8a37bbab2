import type { Locations } from '../locations/locations';
import type { Lookups } from '../lookups';
import type { Properties } from '../origins/properties';
import type { ImportGraph } from '../program/import-graph';
import type { Modules } from '../program/modules';
import type { Types } from '../types/checker';

export interface SummariesInput {
  graph: ImportGraph;
  modules: Modules;
  locations: Locations;
  lookups: Lookups;
  types: Types;
  properties: Properties;
}
