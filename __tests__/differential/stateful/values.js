// Programs whose closures use values that a package made, and that hold state. Each must travel as it is, or be refused.
const { place } = require('./places');
const { familyOf } = require('./program');

const things = (s, member) => s.program.exportOf(s, 'things', member);

/** Each gives `make`, an expression, and the `changes` and the `use` of the value under any name. */
function source(s) {
  const maker = () =>
    s.pick(() => things(s, 'closed'), ...['Open', 'Private', 'Weak'].map((it) => () => `new ${things(s, it)}`));
  const unrepeatable = (make) => () => (
    Object.assign(s.program.traits, { mayBeRefused: true, isRandom: true }),
    make()
  );
  return {
    make: s.pick(
      () => `${maker()}(${s.number()})`,
      () => `${maker()}(${s.number()})`,
      () => `${things(s, 'lazy')}()`,
      unrepeatable(() => `${maker()}()`),
      unrepeatable(() => `new ${things(s, 'Stopwatch')}()`),
      unrepeatable(() => `${things(s, s.pick('stamped', 'uptime', 'numbered'))}()`),
    ),
    changes: (at, it) => [
      `${it}.next();`,
      `console.debug(typeof ${it}.next());`,
      () => `${things(at, 'skip')}(${it}, 2);`,
    ],
    use: (it) => `${it}.next()`,
  };
}

const once = (s) => ({
  make: `${things(s, 'once')}((x: number) => x * ${s.number()})`,
  changes: (at, it) => [`${it}(${at.number() + 3});`, `[7].map(${it});`],
  use: (it) => `${it}(x)`,
});

const memoized = (s) => ({
  make: `${things(s, 'memoize')}((x: number) => x * ${s.number()})`,
  changes: (at, it) => [`${it}(3);`, `${it}.cache.set(3, ${at.number() + 50});`, `${it}.cache.clear();`],
  use: (it) => `${it}(x), ${it}.cache.size`,
});

const cache = (s) => ({
  make: `${things(s, 'createCache')}()`,
  changes: (at, it) => [`${it}.set(3, ${at.number()});`, `{ const { set } = ${it}; set(3, ${at.number()}); }`],
  use: (it) => `${it}.get(x)`,
});

function configured(s, declare) {
  const options = declare('options', `{ factor: ${s.number()}, list: [1] }`);
  return {
    make: `${things(s, s.pick('keeping', 'copying'))}(${options})`,
    changed: options,
    changes: (at, it) => [`${it}.factor = ${at.number() + 10};`, `${it}.list.push(1);`, `${it}.list = [];`],
    use: (it) => `${it}(x)${s.oneIn(2) ? `, ${options}.factor` : ''}`,
  };
}

/** The package keeps state about an object of the project's. */
const tagged = (s) => ({
  make: `{ size: ${s.number()} }`,
  changes: (at, it) => [() => `${things(at, 'tag')}(${it}, ${at.number()});`],
  use: (it, at) => `${things(at, 'tagOf')}(${it})`,
  mayWarn: true,
});

/** The package changes it in place, as libraries of vectors do. */
const vector = (s) => ({
  make: `new Float32Array([${s.number()}, 1])`,
  changes: (at, it) => [() => `${things(at, 'double')}(${it});`],
  use: (it, at) => `${things(at, 'sum')}(${it})`,
});

function declareValue(s) {
  const { program } = s;
  const home = s.pick('main', 'input', 'other');
  const at = s.with({ file: home === 'other' ? 'other' : 'input' });
  function declare(word, value) {
    const name = program.fresh(word);
    if (home === 'main') program.main.push(`const ${name} = ${value};`);
    else if (home === 'input') program.addText('input', `const ${name} = ${value};`);
    else program.share('other', name, `const ${name} = ${value};`);
    return name;
  }
  const value = s.pick(
    ...[source, source, source, once, memoized, cache, configured, tagged, vector].map((it) => () => it(at, declare)),
  );
  const path = s.pick(
    () => declare('value', value.make),
    () => declare('value', value.make),
    () => `${declare('holder', `{ held§: ${value.make} }`)}.held§`,
    () => `${declare('service', `new (class { held§ = ${value.make}; })()`)}.held§`,
    () => declare('value', `${declare('create', `() => (${value.make})`)}()`),
  );
  return { ...value, path };
}

/** Changes the value under its own name, or under one that is ever harder to follow. */
function change(s, { path, changed = path, changes, mayWarn }) {
  const { program } = s;
  const name = program.fresh('alias');
  const on = (it, at = s) => at.pick(...changes(at, it));
  Object.assign(program.traits, { mayBeRefused: true }, mayWarn && { mayWarn });
  return s.pick(
    () => on(changed),
    () => on(changed),
    () => `const ${name} = ${changed}; ${on(name)}`,
    () => `for (const ${name} of [${changed}]) { ${on(name)} }`,
    () => `const ${name} = new Map([[1, ${changed}]]); ${on(`${name}.get(1)!`)}`,
    () => `const ${name}: any = { ['k' + 1]: ${changed} }; ${on(`${name}.k1`)}`,
    () => {
      program.share('other', name, `function ${name}(it: any) { ${on('it', s.with({ file: 'other' }))} }`);
      return `${name}(${changed});`;
    },
  );
}

module.exports = familyOf((header, closure, steps) => {
  const { program } = header;
  if (header.oneIn(5)) program.traits.way = 'toSource';
  const value = declareValue(header);
  const uses = (s) => value.use(value.path, s);
  for (const s of steps) {
    if (!s.oneIn(3)) place(s, (at) => change(at, value), false);
    else {
      // The laboratory also calls each closure in place, which may change the value.
      program.ship(s, uses);
      program.traits.mayBeRefused = true;
    }
  }
  program.ship(closure, uses);
});
