import { pack, unpack, type Shippable } from 'enclose-ts';

type Adder = (value: number) => number;

function adder(step: number): Adder {
  return (value) => value + step;
}

/** The result counts wrong answers, so that contenders may make different numbers of trips. */
function trips(count: number, travel: (fn: Shippable<Adder>) => Adder | Promise<Adder>) {
  let step = 0;
  async function work() {
    let wrong = 0;
    for (let trip = 0; trip < count; trip++) {
      const arriving = travel(adder(++step));
      const arrived = typeof arriving === 'function' ? arriving : await arriving;
      if (arrived(1) !== step + 1) wrong++;
    }
    if (wrong > 0) throw new Error(`${wrong} closures gave a wrong result.`);
    return wrong;
  }
  return { work, count };
}

export function packed() {
  return trips(20_000, (fn) => unpack<Adder>(pack(fn)));
}

export function serializeClosures(load: NodeJS.Require) {
  const { serialize, deserialize } = load('serialize-closures');
  return trips(5_000, (fn) => deserialize(JSON.parse(JSON.stringify(serialize(fn)))));
}

export function pulumi(load: NodeJS.Require) {
  const { serializeFunction } = load('@pulumi/pulumi/runtime');
  return trips(40, async (fn) => {
    const exported: { handler?: Adder } = {};
    new Function('exports', (await serializeFunction(fn)).text)(exported);
    return exported.handler!;
  });
}
