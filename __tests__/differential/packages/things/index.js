// Values that hold state, in each of the places where a package can keep it. Each has `next`, which shows and moves it.
const step = (state) => (state * 75 + 74) % 65537;

exports.closed = (seed = Math.floor(Math.random() * 65537)) => ({ next: () => (seed = step(seed)) });

exports.Open = class Open {
  constructor(seed = Math.floor(Math.random() * 65537)) {
    this.state = seed;
  }
  next() {
    return (this.state = step(this.state));
  }
};

exports.Private = class Private {
  #state;
  constructor(seed = Math.floor(Math.random() * 65537)) {
    this.#state = seed;
  }
  next() {
    return (this.#state = step(this.#state));
  }
};

const states = new WeakMap();

exports.Weak = class Weak {
  constructor(seed = Math.floor(Math.random() * 65537)) {
    states.set(this, seed);
  }
  next() {
    return states.set(this, step(states.get(this))).get(this);
  }
};

/** It has no state until it is first used. */
exports.lazy = () => {
  let seed;
  return { next: () => (seed = step(seed ?? 5)) };
};

let serial = 0;

exports.numbered = () => {
  const id = ++serial;
  return { next: () => id };
};

exports.Stopwatch = class Stopwatch {
  #start = Date.now();
  next() {
    return this.#start;
  }
};

exports.stamped = () => {
  const made = new Date();
  return { next: () => made.getTime() };
};

exports.uptime = () => {
  const start = performance.now();
  return { next: () => start };
};

exports.skip = (source, count) => {
  for (let done = 0; done < count; done++) source.next();
};

exports.once = (fn) => {
  let result;
  return (x) => (result ??= [fn(x)])[0];
};

exports.memoize = (fn) => {
  const cache = new Map();
  return Object.assign((x) => (cache.has(x) ? cache : cache.set(x, fn(x))).get(x), { cache });
};

exports.createCache = () => {
  const entries = new Map();
  return { set: (key, value) => void entries.set(key, value), get: (key) => entries.get(key) ?? -1 };
};

exports.keeping = (options) => (x) => x * options.factor + options.list.length;

exports.copying = ({ factor, list }) => {
  const { length } = list;
  return (x) => x * factor + length;
};

exports.double = (vector) => void vector.set(vector.map((it) => it * 2));
exports.sum = (vector) => vector.reduce((total, it) => total + it);

const tags = new WeakMap();

exports.tag = (object, value) => void tags.set(object, value);
exports.tagOf = (object) => tags.get(object) ?? -1;
