// What the sender must record, so that a worker can make the same values.
import type ts from 'typescript';
import type { Source } from '../../runtime/format/recipe-site';
import type { Call } from './calls';

export interface RecordedCall {
  name: string;
  /** Present if the callee may be a package's export. */
  source?: Source;
  /** It makes a value that `pack` checks. */
  mayBeRefused?: boolean;
}

export class Recordings {
  readonly calls = new Map<Call, RecordedCall>();
  /** Reads of a part of a value. */
  readonly parts = new Set<ts.PropertyAccessExpression | ts.ElementAccessExpression>();
  /** Values that a pattern takes apart. */
  readonly patterns = new Map<ts.Expression, ts.BindingPattern>();
  /** Values whose properties are assigned. */
  readonly touched = new Set<ts.Expression>();
  /** The package whose recorded call made what an expression gives. */
  readonly madeBy = new Map<ts.Expression, string>();
}
