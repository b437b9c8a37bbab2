import type { PageObstacle } from '../runtime/write/source/page-types';
import type { HandleKind } from '../runtime/common/known-types';

/** Why a value cannot travel. */
export interface Obstacle {
  /** As the user would write it: `Socket`, `Promise<number>`. */
  type: string;
  /** `node:net`, `decimal.js`. A global has none. */
  module?: string;
  kind: HandleKind | 'package-class';
  /** The closure goes to a pool's worker, which has no DOM. */
  isForPool?: boolean;
}

export type UnshippableSyntax =
  | 'eval'
  | 'with'
  | 'import.meta'
  | 'arguments'
  | 'new.target'
  | 'super'
  | 'project-import'
  | 'private-names'
  | 'decorators'
  | 'computed-field'
  | 'unknown';

/** What the analysis found. The catalogue puts it into words. `path` is the value as the code names it. */
export type Finding =
  | { code: 'unserializable-capture'; path: string; obstacle: Obstacle }
  | { code: 'unserializable-data'; operator: string; sent: 'argument' | 'result' | 'elements'; obstacle: Obstacle }
  | { code: 'lost-write'; path: string; mutator?: string }
  | { code: 'unbound-method'; path: string; receiver: string }
  | { code: 'unshippable-function'; label: string; syntax: UnshippableSyntax }
  | { code: 'unavailable-import'; path: string; module: string; operator: string; obstacle?: PageObstacle }
  | { code: 'worker-local-write'; path: string; writer: string; mutator?: string }
  | { code: 'whole-object-capture'; path: string; type: string }
  | { code: 'secret-capture'; path: string; because: 'name' | 'environment' }
  | {
      code: 'sender-only-setup';
      label: string;
      subject: string;
      reason: string;
      call?: string;
      isDecorator: boolean;
      isImport: boolean;
    }
  | { code: 'unchecked-capture'; path: string; type: string };

export type DiagnosticCode = Finding['code'];
export type Severity = 'error' | 'warn' | 'off';

/** Relative POSIX path; line and column count from 1. */
export interface Location {
  file: string;
  line: number;
  column: number;
}

/** One step from the closure towards the offending value: `this.save`, `this.store`, `.socket`. */
export interface ChainStep {
  step: string;
  /** Where it is declared, if that is in the project. */
  file?: string;
  line?: number;
  /** The last step has it. */
  type?: string;
}

/** Offsets count UTF-16 units, after any byte-order mark. */
export interface SourceEdit {
  file: string;
  start: number;
  end: number;
  text: string;
}

/** A fix that is written for the user's own code. `text` becomes part of the catalogue's sentence. */
export interface Repair {
  text: string;
  edits: SourceEdit[];
}

export interface Diagnostic extends Location {
  code: DiagnosticCode;
  /** After `rules`. Diagnostics that are off are dropped. */
  severity: 'error' | 'warn';
  endLine: number;
  endColumn: number;
  message: string;
  chain: ChainStep[];
  fix: string;
  /** A remedy that `fix` names, if it can be made for the user. They are in order, and none overlap. */
  edits?: SourceEdit[];
  /** Silenced by `// enclose-ignore`: the manifest records it and nothing reports it. */
  ignored?: true;
}
