// The directive is for the worklets plugin; the other tools ignore it.
import type { Shippable } from 'enclose-ts';

type Adder = (value: number) => number;

const CLOSURES = 1_000_000;
const latest: Adder[] = [];

/** An operator that never packs. It keeps each closure for a while, or the optimiser would create none. */
function keep(index: number, fn: Shippable<Adder>): void {
  latest[index & 1023] = fn;
}

function submit(step: number): void {
  keep(step, (value) => {
    'worklet';
    return value + step;
  });
}

class Job {
  step = 0;

  submit(index: number): void {
    keep(index, (value) => value + this.step);
  }
}

function repeat(create: (index: number) => void) {
  function work() {
    for (let index = 0; index < CLOSURES; index++) create(index);
  }
  return { work, finish: () => latest.reduce((sum, fn) => fn(sum), 0) };
}

export function overLocal() {
  return repeat(submit);
}

export function overField() {
  const job = new Job();
  job.step = 3;
  return repeat((index) => job.submit(index));
}
