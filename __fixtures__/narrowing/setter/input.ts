import { Socket } from 'node:net';
import { remote } from '../../support/remote';

class Meter {
  link = new Socket();
  private raw = 0;
  get value() {
    return this.raw;
  }
  set value(next: number) {
    this.raw = next * 2;
  }
  bump() {
    this.value = 4;
  }
  run() {
    return remote(() => {
      const before = this.raw;
      this.bump();
      return [before, this.raw, this.value];
    });
  }
}

export const main = () => new Meter().run();
