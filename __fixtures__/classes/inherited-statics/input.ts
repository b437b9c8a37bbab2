import { Socket } from 'node:net';
import { remote } from '../../support/remote';

class Base {
  static link = new Socket();
  static rate = 2;
  static scale(n: number) {
    return n * this.rate;
  }
  static create<T>(this: new () => T) {
    return new this();
  }
  hi() {
    return 'base';
  }
  static run() {
    return remote(() => this.scale(5));
  }
}

class Sub extends Base {
  static override rate = 3;
  override hi() {
    return 'sub';
  }
  static {
    Sub.rate += 1;
  }
}

export const main = async () => [await Base.run(), await Sub.run(), await remote(() => Sub.create().hi())];
