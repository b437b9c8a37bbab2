// Only the override of the real class travels, so the socket that another subclass reads is no obstacle.
import { Socket } from 'node:net';
import { remote } from '../../support/remote';

abstract class Shape {
  link = new Socket();
  abstract area(): number;
  get label() {
    return `area ${this.area()}`;
  }
  run() {
    return remote(() => this.label);
  }
}

class Square extends Shape {
  constructor(private side: number) {
    super();
  }
  area() {
    return this.side ** 2;
  }
}

class Live extends Shape {
  area() {
    return this.link.bytesRead;
  }
}

export const main = async () => [await new Square(3).run(), new Live().area()];
