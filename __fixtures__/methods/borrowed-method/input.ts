import { remote } from '../../support/remote';

class Counted { size = 2; }
class Listed { size = 3; }
const counted = new Counted();
const listed = new Listed();

const lender = {
  size: 1,
  read() { return this.size; },
  readCounted() { return this.read.call(counted); },
  keys() { return Object.keys(this); },
};
export const main = () => remote(() => [lender.readCounted(), lender.keys.call(listed)]);
