// Closures that reach the operator through assignments, generators, accessors and promises.
import { remote } from '../../support/remote';

let pick: (n: number) => number = (n) => n;

export function choose(mode: string) {
  switch (mode) {
    case 'a': {
      function inc(n: number) {
        return n + 1;
      }
      pick = inc;
      break;
    }
    default:
      pick = mode ? (n) => n * 2 : Math.sqrt;
  }
}

function* steps() {
  yield (n: number) => n + 5;
}

class Holder {
  static get step() {
    return (n: number) => n + 6;
  }
  private _f?: (n: number) => number;
  set f(fn: (n: number) => number) {
    this._f = fn;
  }
  run() {
    return remote(this._f!, 1);
  }
}

export async function main() {
  const out = [];
  for (const mode of ['a', 'b', '']) {
    choose(mode);
    out.push(await remote(pick, 9));
  }
  for (const step of steps()) out.push(await remote(step, 1));
  const holder = new Holder();
  holder.f = (n) => n + 7;
  const promised = await new Promise<(n: number) => number>((resolve) => resolve((n) => n + 8));
  out.push(await remote(Holder.step, 1), await holder.run(), await remote(promised, 1));
  const { remote: run } = { remote };
  out.push(await run(() => out.length), await remote.call(null, () => 4), await Promise.resolve(() => 5).then(remote));
  return out;
}
