// Each counter and each turn of the loop has a variable of its own; the shared object stays one.
import { remote } from '../../support/remote';

function counter() {
  let n = 0;
  return { up: () => ++n, read: () => n };
}

const [a, b] = [counter(), counter()];
a.up();
const shared = { v: 1 };
const holder = { x: shared, y: shared };
const loops: (() => number)[] = [];
for (let i = 0; i < 3; i++) loops.push(() => i);

export const main = () =>
  remote(() => {
    a.up();
    b.up();
    return [a.read(), b.read(), holder.x === holder.y, holder.x === shared, loops.map((f) => f())];
  });
