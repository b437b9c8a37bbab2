import { Socket } from 'node:net';
import { remote } from '../../support/remote';

class Base {
  link = new Socket();
  n = 2;
  get size() {
    return this.n;
  }
  say(s: string) {
    return s.repeat(this.n);
  }
  static kind = 'base';
  static make() {
    return this.kind;
  }
}

class Sub extends Base {
  static override kind = 'sub';
  override say() {
    return 'no';
  }
  override get size() {
    return super.size + 1;
  }
  run() {
    return remote(() => [super.say('a'), this.size, Sub.make()]);
  }
}

const proto = {
  hi() {
    return 'hi';
  },
};

const child = {
  __proto__: proto,
  link: new Socket(),
  hi(): string {
    return super.hi() + '!';
  },
};

export const main = async () => [await new Sub().run(), await remote(() => child.hi())];
