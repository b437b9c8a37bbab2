// What generated code may mention at one place, and the choices that decide what it says there.

/** A member only calls members of a lower rank on `this`, so every program ends. */
const RANK = { field: 0, total: 1, scale: 2, report: 3, any: 4 };

/** Names that clash with a field's copy, or with what shipped code calls its own helpers. */
const AWKWARD_NAMES = ['x', 'y', 'size§', 'inner§', 'value', 'cell', 'scope', '_'];

/** Reads a list of numbers as decisions. Zero is always the simplest, and a list that has run out gives zeros. */
class Choices {
  #next = 0;
  constructor(numbers) {
    this.numbers = numbers;
  }
  below(limit) {
    return (this.numbers[this.#next++] ?? 0) % limit;
  }
  get used() {
    return this.numbers.slice(0, this.#next);
  }
}

class Scope {
  /** `{ sort, name, file }`. A parameter has no file, and only the members below an object's `rank` may be used. */
  things = [];
  /** `{ rank, privates, hasSuper }` where `this` is an object. */
  self = undefined;
  depth = 2;
  mayWrite = true;
  mayAwait = false;
  isClosure = false;

  constructor(program, file, choices) {
    Object.assign(this, { program, file, choices });
  }

  with(changes) {
    return Object.assign(new Scope(), this, changes);
  }

  /** The scope of a nested arrow. */
  get nested() {
    return this.with({ mayAwait: false });
  }

  /** Whether an object may be used whole, which rightly fails if it holds a socket. */
  get mayEscape() {
    return this.program.sockets !== 'unused';
  }

  has(member) {
    return this.program.members.has(member);
  }

  number() {
    return 1 + this.choices.below(9);
  }

  oneIn(odds) {
    return this.choices.below(odds) === odds - 1;
  }

  /** One of the options that are not false. A function is called for its text. */
  pick(...options) {
    const open = options.filter((option) => option || option === '');
    const chosen = open[this.choices.below(open.length)];
    return typeof chosen === 'function' ? chosen() : chosen;
  }

  all(sort, isFit = () => true) {
    return this.things.filter((thing) => thing.sort === sort && isFit(thing));
  }

  /** An option that applies `use` to the name of a thing of this sort, if there is one. */
  using(sort, use = (name) => name, isFit = undefined) {
    const things = this.all(sort, isFit);
    if (things.length === 0) return false;
    return () => {
      const thing = things.at(-1 - this.choices.below(things.length));
      return use(this.program.nameOf(thing, this), thing);
    };
  }

  /** A name for a local, which often shadows another: `[name, scope without it, scope with it]`. */
  bind(sort, details) {
    const name = this.oneIn(3) && this.things.length > 0 ? this.pick(...this.things).name : this.pick(...AWKWARD_NAMES);
    const outside = this.with({ things: this.things.filter((thing) => thing.name !== name) });
    return [name, outside, outside.plus({ sort, name, ...details })];
  }

  plus(...added) {
    const kept = this.things.filter((thing) => !added.some(({ name }) => name === thing.name));
    return this.with({ things: [...kept, ...added] });
  }

  /** The scope of the body of a function of `x`. */
  get body() {
    return this.nested.plus({ sort: 'number', name: 'x' });
  }

  /** The same, for a function with a `this` of its own. */
  method(self) {
    return this.body.with({ self });
  }

  #expand(sort, ...args) {
    return this.program.grammar[sort](this.with({ depth: this.depth - 1 }), ...args);
  }

  /** An expression that gives a number. */
  value() {
    return this.#expand('value');
  }

  /** An expression that gives a number and calls nothing. */
  leaf() {
    return this.with({ depth: 0 }).value();
  }

  /** An expression that gives an object whose members up to `rank` may be used. */
  object(rank = RANK.field) {
    return this.#expand('object', rank);
  }

  /** An expression that gives a function from a number to a number. */
  fn() {
    return this.#expand('fn');
  }

  objectsFor(rank) {
    return this.all('object', (thing) => (thing.rank ?? RANK.any) > rank);
  }

  hasObject(rank = RANK.field) {
    return this.self?.rank > rank || this.objectsFor(rank).length > 0;
  }
}

module.exports = { Choices, RANK, Scope };
