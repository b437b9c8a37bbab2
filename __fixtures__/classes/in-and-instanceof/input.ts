// skip-hosts: babel-7-es5-loose (it cannot define Symbol.hasInstance)
import { Socket } from 'node:net';
import { remote } from '../../support/remote';

class Shape {
  link = new Socket();
  get area(): number { throw new Error('`in` runs no getter'); }
  run() {
    return remote(() => [this instanceof Circle ? this.radius : 0, this instanceof Map, 'area' in this, 'link' in this, 'sides' in this]);
  }
}
class Circle extends Shape { radius = 2; }

// These tests read the left side, so it travels whole.
class Large { static [Symbol.hasInstance](value: { size: number }) { return value.size > 3; } }
const Even: any = { step: 2, [Symbol.hasInstance](n: number) { return n % this.step === 0; } };
const box = { size: 5 };

export const main = async () => [await new Circle().run(), await remote((n: any) => [box instanceof Large, n instanceof Even], 4)];
