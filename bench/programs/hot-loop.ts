import { Socket } from 'node:net';
import { pack, unpack } from 'enclose-ts';

const STEPS = 20_000_000;

function rotate(value: number, by: number): number {
  return (value << by) | (value >>> (32 - by));
}

class Hasher {
  socket = new Socket();

  constructor(
    private seed: number,
    private prime: number,
    private by: number,
  ) {}

  mix(hash: number, value: number): number {
    return rotate(Math.imul(hash ^ value, this.prime), this.by);
  }

  packed(): Uint8Array {
    return pack((steps: number) => {
      let hash = 0;
      for (let step = 0; step < steps; step++) hash = this.mix(hash, step + this.seed);
      return hash;
    });
  }
}

/** The same, enclosed and detached by hand. */
function hasher(seed: number, prime: number, by: number) {
  const mix = (hash: number, value: number) => rotate(Math.imul(hash ^ value, prime), by);
  return (steps: number) => {
    let hash = 0;
    for (let step = 0; step < steps; step++) hash = mix(hash, step + seed);
    return hash;
  };
}

export async function shipped() {
  const hash = await unpack<(steps: number) => number>(new Hasher(17, 16_777_619, 13).packed());
  return { work: () => hash(STEPS) };
}

export function plain() {
  const hash = hasher(17, 16_777_619, 13);
  return { work: () => hash(STEPS) };
}
