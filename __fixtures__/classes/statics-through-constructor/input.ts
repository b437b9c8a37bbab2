import { remote } from '../../support/remote';

class Colour {
  static RED = { hue: 0 };
  static GREEN = { hue: 120 };
  siblings() { return Object.values(this.constructor); }
}

class Size {
  static SMALL = { width: 1 };
  static named(name: string) { return (this as any)[name]; }
  find(name: string) { return (this.constructor as typeof Size).named(name); }
}

const colours = [new Colour()];
const sizes = [new Size()];
export const main = async () => [
  await remote(() => colours.map((colour) => colour.siblings())),
  await remote((name: string) => sizes.map((size) => size.find(name)), 'SMALL'),
];
