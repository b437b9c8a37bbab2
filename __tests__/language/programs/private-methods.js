import { check, run } from 'harness';

function attempt(step) {
  try {
    const value = step();
    return typeof value === 'function' ? ['function', value()] : value;
  } catch (error) {
    return error.name;
  }
}

class Lazy {
  #make() {
    return 1;
  }
  static #shared() {
    return 3;
  }
  get #fixed() {
    return 4;
  }

  logical() {
    return [() => (this.#make ||= () => 2), () => (this.#make ??= () => 2), () => (this.#make &&= () => 2)].map(
      attempt,
    );
  }

  static logical() {
    return [() => (Lazy.#shared ||= () => 2), () => (this.#shared ??= () => 2), () => (this.#shared &&= 2)].map(
      attempt,
    );
  }

  plain() {
    const steps = [() => (this.#make = () => 2), () => (this.#make += 1), () => this.#make++, () => --this.#make];
    return [...steps, () => (this.#fixed = 5), () => (this.#fixed ||= 5), () => this.#fixed++].map(attempt);
  }

  patterns() {
    return [
      () => ([this.#make] = [1]),
      () => ([this.#make = () => 2] = []),
      () => ([...this.#make] = []),
      () => ({ key: this.#make } = {}),
      () => ({ key: [this.#make = () => 2] = [] } = {}),
      () => ({ ...this.#make } = {}),
    ].map(attempt);
  }

  pick() {
    return (this.#make ||= () => 2);
  }

  static nameIn(other) {
    return [other?.#make.length];
  }

  static methodOf(other) {
    return [other?.#make];
  }
}

const lazy = new Lazy();

check('a logical assignment to a private method', () => run(() => [lazy.logical(), Lazy.logical()]));
check('other assignments to a private method', () => run(() => lazy.plain()));
check('a private method in a pattern', () => run(() => lazy.patterns()));

check('the private method that a logical assignment gives travels', () => {
  const picked = lazy.pick();
  return run(() => picked());
});

check('a private method in an optional chain', () => {
  const [method] = Lazy.methodOf(lazy);
  return run(() => [Lazy.nameIn(lazy), Lazy.nameIn(undefined), Lazy.methodOf(null), method()]);
});
