// What set-up would have travel. It is gathered as data, and whoever looks for set-up has it traced.
import type ts from 'typescript';
import type { Demand } from '../tracing/demands';
import type { ImportedValue } from '../tracing/findings';
import type { Subject } from '../tracing/subjects';

export class Needs {
  readonly demands: [Subject | undefined, Demand][] = [];
  readonly imports = new Map<ts.Expression, ImportedValue>();

  add(subject: Subject | undefined, demand: Demand): void {
    this.demands.push([subject, demand]);
  }
}
