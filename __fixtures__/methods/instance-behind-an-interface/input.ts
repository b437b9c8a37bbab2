// The type mentions no class, yet `toString` must travel.
import { remote } from '../../support/remote';

interface Point {
  x: number;
}

class Vec {
  constructor(public x: number) {}
  toString() {
    return `v${this.x}`;
  }
}

const load = (): Point[] => [1, 2].map((x) => new Vec(x));

export function main() {
  const points = load();
  return remote(() => points.map(String));
}
