// A toolchain that lowers this code gets it wrong, with or without the plugin.
import { check, run } from 'harness';

class Lazy {
  // eslint-disable-next-line no-unused-private-class-members -- it is only written
  #make() {}

  loops(items) {
    return [
      () => {
        for (this.#make of items);
      },
      () => {
        for (this.#make in items);
      },
      () => {
        for ([this.#make] of items);
      },
    ].map((step) => {
      try {
        return step();
      } catch (error) {
        return error.name;
      }
    });
  }
}

check('a private method as the variable of a loop', () => {
  const lazy = new Lazy();
  return run(() => [lazy.loops([]), lazy.loops([[1]])]);
});

check('an arrow function that was given a prototype', () => {
  const double = (n) => 2 * n;
  double.prototype = { kind: 'assigned' };
  return run(() => [double].map((each) => [each(1), each.prototype]));
});
