// Copies, and methods that are only named like mutators, are no lost write.
import { remote } from '../../support/remote';

const rows = [3, 1, 2];

class Bag {
  items = [1];
  get copy() {
    return [...this.items];
  }
  add(n: number) {
    return n;
  }
  push(n: number) {
    return n;
  }
}

const bag = new Bag();
const re = /a/g;

export const main = () =>
  remote(() => {
    const mine = [...rows];
    mine.push(1);
    let n = rows.length;
    n++;
    re.lastIndex = 0;
    return [mine.sort(), rows.slice().reverse(), bag.copy.push(1), bag.add(1), bag.push(2), n];
  });
