// The text of shipped code, and its definition. Each needs the other where code returns a function: the text of the
// outer one holds the definition of the inner. This file owns that recursion.
import type ts from 'typescript';
import type { ClassFields } from '../../plan/class-fields';
import type { FunctionDefinition } from '../../runtime/format/definition';
import type { Captures } from '../captures/captures';
import { memoize } from '../memo';
import type { Unit } from '../syntax/nodes';
import { defineFunction } from './definitions';
import type { NestedMarker } from './erase';
import type { CodeInput } from './input';
import type { ScopeEntries } from './literals';
import { createMarker } from './nested-marks';
import { type Code, hashCode, printCode, USUAL_FIELDS } from './print';

export class Printer {
  private readonly nestedMarker: NestedMarker | undefined;

  constructor(
    private readonly input: CodeInput,
    returned: ReadonlySet<ts.Node>,
  ) {
    const { capturesOf } = input;
    this.nestedMarker = returned.size > 0 ? createMarker(capturesOf, returned, this.define.bind(this)) : undefined;
  }

  /** With the usual way of compiling class fields. */
  readonly codeOf = memoize((unit: Unit): Code & { hash: string } => {
    const code = this.print(this.input.capturesOf(unit), USUAL_FIELDS);
    return { ...code, hash: hashCode(unit, code.code) };
  });

  print(captures: Captures, fields: ClassFields, placeholders = new Map<ts.Node, string>()): Code {
    return printCode(this.input.configurations, captures, fields, placeholders, this.nestedMarker);
  }

  /** Adds to `scope` the readers that the definition needs. */
  define(unit: Unit, scope: ScopeEntries, fields: ClassFields): FunctionDefinition {
    return defineFunction(this.input, unit, scope, () => {
      const usual = this.codeOf(unit);
      return fields === USUAL_FIELDS || !usual.dependsOnFields
        ? usual
        : this.print(this.input.capturesOf(unit), fields);
    });
  }
}
