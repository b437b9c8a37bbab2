import { remote } from '../../support/remote';

const Map = { mine: true };
const name = 'outer';
const process = (n: number) => n + 1;

export function main() {
  const x = 1;
  var hoisted = 2;
  return remote(function (y: number = x) {
    {
      const x = 10;
      y += x;
    }
    try {
      throw 1;
    } catch (name) {
      y += name as number;
    }
    label: for (const x of [1]) {
      y += x;
      break label;
    }
    switch (y) {
      case 0:
        let hoisted = 0;
        return hoisted;
    }
    return [
      y,
      name,
      Map.mine,
      process(1),
      hoisted,
      inner(),
      arguments.length,
      { x: 5 }.x,
      class {
        x = x;
      }.name,
    ];
    function inner() {
      return x;
    }
  });
}
