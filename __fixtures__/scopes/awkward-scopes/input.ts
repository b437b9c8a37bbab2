import { remote } from '../../support/remote';

const $enclose_made = 1;
const compare = (undefined: string, list: number[]) => () => (list as unknown) == undefined;
const matches = compare('1,2', [1, 2]);
let Low = 100;
const bump = () => Low++;

function stepFor(kind: number) {
  switch (kind) {
    case 1: return () => 1;
    default: function other() { return 3; } return other;
  }
}
const steps = [stepFor(1), stepFor(2)];

export const main = () =>
  remote(() => {
    enum Level { Low = 1, High = Low + 1 }
    return [$enclose_made, matches(), bump(), Level.High, steps.map((step) => step())];
  });
