// Tracing that also notes the calls and the imports that shipped values may come from.
import ts from 'typescript';
import { isAccess } from '../syntax/nodes';
import { invocationOf } from '../syntax/roles';
import { callOf, type Demand, FIND, resultOf, storeOf, type Watch } from '../tracing/demands';
import { Solver } from '../tracing/solver';
import { isBinding, type Subject } from '../tracing/subjects';
import { isCall } from './calls';

/** The value travels, or what calling it gives. */
const ships = (demand: Demand): boolean => demand.goal === 'ship' || (demand.goal === 'result' && ships(demand.then));

export class NotingTracer extends Solver {
  override need(subject: Subject | undefined, demand: Demand): void {
    if (subject && !isBinding(subject) && (isCall(subject) || isAccess(subject) || ts.isIdentifier(subject))) {
      if (ships(demand)) this.find({ kind: 'reached', node: subject });
    }
    super.need(subject, demand);
  }
}

const ANY_USE = storeOf(FIND);
const NOWHERE = storeOf(resultOf(FIND));
/** Tracing knows that nothing is stored into a bare function, so it follows one only to its calls. */
const ANY_CALL = callOf(NOWHERE);

/** Follows values forwards, to every expression that may give them or a part of them. */
export class Follower extends Solver {
  readonly visited = new Set<ts.Expression>();

  follow(expression: ts.Expression): void {
    this.watch(expression, ANY_USE);
  }

  override watch(subject: Subject | undefined, watch: Watch): void {
    if (watch === NOWHERE) return;
    const isOfValue = watch === ANY_USE || (watch.goal === 'call' && watch.then === NOWHERE);
    if (isOfValue && subject && !isBinding(subject) && ts.isExpression(subject)) {
      const { types } = this;
      this.visited.add(subject);
      if (watch === ANY_USE && !invocationOf(subject) && types.mayBeFunction(types.of(subject))) {
        super.watch(subject, ANY_CALL);
      }
    }
    super.watch(subject, watch);
  }
}
