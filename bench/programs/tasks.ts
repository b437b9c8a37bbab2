import { createPool } from 'enclose-ts/threads';

const TASKS = 100;
/** One set of tasks is over too soon to be timed. */
const SETS = 10;

class Scorer {
  pool = createPool({ threads: 1 });
  weight = 3;

  constructor(public table: Map<string, number>) {}

  score(value: number): number {
    return value * this.weight;
  }

  runAll(): Promise<number[]> {
    return Promise.all(Array.from({ length: TASKS }, (_, task) => this.pool.run(() => this.score(task))));
  }
}

/** Both contenders keep the table alive, so that they differ only in whether the closure's object holds it. */
function scoring(holdsTable: boolean) {
  const table = new Map(Array.from({ length: 500_000 }, (_, index) => [`key ${index}`, index]));
  const scorer = new Scorer(holdsTable ? table : new Map());
  async function work() {
    for (let set = 1; set < SETS; set++) await scorer.runAll();
    return scorer.runAll();
  }
  return { work, count: SETS, finish: (scores: number[]) => scorer.pool.close().then(() => [table.size, scores]) };
}

export const withTable = () => scoring(true);
export const without = () => scoring(false);
