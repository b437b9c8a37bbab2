// A short search of its own, for untyped code that passes an operator's owner around.
import type ts from 'typescript';
import type { Neighbourhood } from '../origins/neighbourhood';
import { Verdicts } from '../types/verdicts';
import { argumentOf, FIND } from './demands';
import { Solver } from './solver';
import type { TracingInput } from './tracer';

/** The expressions that calls nearby may pass for a parameter. */
export type ArgumentsFor = (
  neighbourhood: Neighbourhood,
  callable: ts.SignatureDeclaration,
  index: number,
) => ts.Node[];

/** It serves the search for operator calls, and so knows of no codec yet. */
export function searchArguments(input: Omit<TracingInput, 'verdicts'>): ArgumentsFor {
  const withoutCodecs = { ...input, verdicts: new Verdicts(input.types, input.classifier, new Set()) };
  return (neighbourhood, callable, index) => {
    const solver = new Solver(withoutCodecs, neighbourhood, 0);
    solver.watch(callable, argumentOf(index, FIND));
    solver.solve();
    solver.trails.noteLookups();
    return solver.trails.subjectsOf(FIND) as ts.Node[];
  };
}
