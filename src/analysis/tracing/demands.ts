// The questions that tracing asks. Each is interned, so that asking one twice of the same node costs nothing.
import { remember } from '../memo';

/**
 * Goes backwards, from an expression to wherever its value may be defined. At a function it ships it, passes `then` on
 * to what it returns, or watches one of its parameters. A deep demand does that to everything within the value too.
 */
export type Demand = Question &
  ({ goal: 'ship' | 'find' } | { goal: 'result'; then: Demand } | { goal: 'parameter'; index: number; then: Watch });

/**
 * Goes forwards, from an expression to wherever its value may be used. At a call it demands an argument, or watches the
 * result; at a store it demands what is stored. A deep watch is on something within the value.
 */
export type Watch = Question &
  ({ goal: 'argument'; index: number; then: Demand } | { goal: 'call'; then: Watch } | { goal: 'store'; then: Demand });

interface Question {
  id: string;
  deep: boolean;
  depth: number;
}

/** As an index: every argument, or every parameter. */
export const EVERY = -1;

/** Questions nest as functions return and receive functions. Past this, tracing gives up and `pack` says so. */
export const MAX_DEPTH = 6;

const interned = new Map<string, Demand | Watch>();

function intern<Q extends Demand | Watch>(goal: Q['goal'], deep: boolean, then?: Demand | Watch, index?: number): Q {
  const id = `${goal}${index ?? ''}${deep ? '*' : ''}(${then?.id ?? ''})`;
  return remember(interned, id, () => ({ id, goal, deep, then, index, depth: (then?.depth ?? 0) + 1 }) as Q) as Q;
}

export const SHIP = intern<Demand>('ship', false);
export const SHIP_WHOLE = intern<Demand>('ship', true);

/** Goes no further: it only shows where a watch has led. */
export const FIND = intern<Demand>('find', false);

export const resultOf = (then: Demand): Demand => intern('result', false, then);
export const parameterOf = (index: number, then: Watch): Demand => intern('parameter', false, then, index);
export const argumentOf = (index: number, then: Demand): Watch => intern('argument', false, then, index);
export const callOf = (then: Watch): Watch => intern('call', false, then);
export const storeOf = (then: Demand): Watch => intern('store', true, deepen(then));

export function deepen<Q extends Demand | Watch>(question: Q): Q {
  if (question.deep) return question;
  const { goal, then, index } = question as Q & { then?: Demand | Watch; index?: number };
  return intern<Q>(goal, true, then, index);
}
