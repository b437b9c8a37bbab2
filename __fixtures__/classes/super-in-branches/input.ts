import { remote } from '../../support/remote';

class Base { constructor(public kind: string) {} }
class Derived extends Base {
  constructor(public size: number) {
    try { super('sized'); } finally { size++; }
  }
}

export const main = () => remote(() => [new Derived(2).kind, new Derived(2).size]);
