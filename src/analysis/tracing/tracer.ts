// What a rule of tracing may do. A rule never follows a value itself: it asks a further question, and the solver answers.
import type { CapturesOf } from '../captures/captures';
import type { LazyFiles } from '../lazy';
import type { Contain } from '../locations/contain';
import type { Lookups } from '../lookups';
import type { Neighbourhood } from '../origins/neighbourhood';
import type { Properties } from '../origins/properties';
import type { Modules } from '../program/modules';
import type { Unit } from '../syntax/nodes';
import type { Types } from '../types/checker';
import type { Classifier } from '../types/classify';
import type { Verdicts } from '../types/verdicts';
import type { Demand, Watch } from './demands';
import type { Finding } from './findings';
import type { Subject } from './subjects';

export interface TracingInput {
  modules: Modules;
  types: Types;
  classifier: Classifier;
  verdicts: Verdicts;
  capturesOf: CapturesOf;
  lazyFiles: LazyFiles;
  contain: Contain;
  lookups: Lookups;
}

export interface Tracer extends TracingInput {
  readonly neighbourhood: Neighbourhood;
  /** Of the neighbourhood's files alone. */
  readonly properties: Properties;
  need(subject: Subject | undefined, demand: Demand): void;
  watch(subject: Subject | undefined, watch: Watch): void;
  ship(unit: Unit): void;
  find(finding: Finding): void;
}
