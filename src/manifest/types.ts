import type { ManifestClosure } from '../plan/forecast';

export type * from '../plan/forecast';

export interface Manifest {
  version: 1;
  closures: ManifestClosure[];
}
