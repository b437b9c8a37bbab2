import { remote } from '../../support/remote';

enum Color {
  Red = 1,
  Green,
}

const enum Fixed {
  A = 5,
  B = 'b',
}

namespace Geo {
  export const scale = 2;
  export function grow(n: number) {
    return n * scale + hidden();
  }
  function hidden() {
    return 1;
  }
  export namespace Deep {
    export const f = (n: number) => grow(n);
  }
}

export const main = () =>
  remote(() => {
    enum Local {
      X = 3,
    }
    class P {
      constructor(public x: number) {}
    }
    return [Color[2], Color.Red, Fixed.A, Fixed.B, Geo.grow(2), Geo.Deep.f(1), Local.X, new P(2).x];
  });
