import type ts from 'typescript';
import type { Recordings } from '../recipes/recordings';
import type { Setup } from '../setup/sites';
import type { Findings } from '../tracing/findings';
import type { Effort } from '../tracing/solver';
import type { Step, Trails } from '../tracing/trails';

/** All that may travel with the operator calls. */
export interface Shipment {
  findings: Findings;
  trails: Trails;
  /** Where the trails of each file's calls start. */
  starts: ReadonlyMap<ts.SourceFile, Step>;
  effort: Effort;
  /** Whether some marks depend on all closures together, and not on each by itself. */
  isJoint: boolean;
  recordings: Recordings;
  setup: Setup;
}
