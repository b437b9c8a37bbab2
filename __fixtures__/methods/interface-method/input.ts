import { Socket } from 'node:net';
import { remote } from '../../support/remote';

interface Scorer {
  score(n: number): number;
}

class Plus implements Scorer {
  link = new Socket();
  by = 2;
  score(n: number) {
    return n + this.by;
  }
}

const literal = {
  link: new Socket(),
  by: 5,
  score(n: number) {
    return n * this.by;
  },
};

const run = (scorer: Scorer) => remote((n: number) => scorer.score(n), 4);

export const main = async () => [await run(new Plus()), await run(literal), await run({ score: (n) => -n })];
