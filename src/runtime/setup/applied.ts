// The set-up that payloads have brought to this realm.
import { sharedValue } from '../marking/store';
import type { Part } from './section';
import type { Step } from './steps';
import type { Subject } from '../journal/subjects';

export interface OpenedPart extends Part {
  step?: Step;
  /** The values that later parts and the packed value may refer to. */
  shared: object[];
}

interface Applied {
  subjects: Map<string, Subject & { parts: OpenedPart[] }>;
  /** Decorated classes, by the id of their part. Every payload that carries the same one gets the same class. */
  classes: Map<string, OpenedPart>;
  /** How many classes were decorated here. Packages keep them for good. */
  decorated: number;
  /** How many steps were applied to subjects. */
  count: number;
  /** Payloads apply their set-up one after another. */
  queue?: Promise<unknown>;
}

export const applied: Applied = sharedValue('enclose-ts.applied-setup.1', () => ({
  subjects: new Map(),
  classes: new Map(),
  decorated: 0,
  count: 0,
}));

/** What was unpacked here is still right for as long as this stays the same. */
export const appliedSetupCount = (): number => applied.count;
