import type ts from 'typescript';
import type { Recordings } from '../recipes/recordings';
import type { Setup } from '../setup/sites';
import type { Findings } from '../tracing/findings';
import type { Trails } from '../tracing/trails';

/** All that may travel with the operator calls. */
export interface Shipment {
  findings: Findings;
  trails: Trails;
  /** The functions that shipped code makes and gives back. */
  returned: ReadonlySet<ts.Node>;
  recordings: Recordings;
  setup: Setup;
}
