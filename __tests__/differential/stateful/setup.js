// Programs that set up a package, a global or a built-in, and ship closures that feel it.
const { place } = require('./places');
const { familyOf } = require('./program');

const gauge = (s, member) => s.program.exportOf(s, 'gauge', member);

/** An object of the package, by its path or by another name. `use` gives the statements. */
function through(s, path, use) {
  const name = s.program.fresh('alias');
  return s.pick(
    () => use(path),
    () => use(path),
    () => `const ${name} = ${path}; ${use(name)}`,
    () => `const ${name} = (target: any) => { ${use('target')} }; ${name}(${path});`,
    () => `const ${name} = { ${name}: ${path} }; ${use(`${name}.${name}`)}`,
    () => `const [${name}] = [${path}]; ${use(name)}`,
    () => `const ${name} = () => ${path}; ${use(`${name}()`)}`,
  );
}

function assignment(s) {
  const n = s.number();
  const onDefaults = (defaults) =>
    s.pick(
      `${defaults}.scale = ${n};`,
      `${defaults}.scale += ${n};`,
      `${defaults}.scale++;`,
      `${defaults}['extra'] ??= ${n};`,
      `delete ${defaults}.extra;`,
      `${defaults}.nested.offset = ${n};`,
      `${defaults}.nested = { offset: ${n} };`,
      `${defaults}.list.push(${n});`,
      `${defaults}.list = [${n}];`,
      `[${defaults}.scale] = [${n}];`,
      `Object.assign(${defaults}, { scale: ${n}, extra: 1 });`,
      `Object.defineProperty(${defaults}, 'extra', { get: () => ${n}, set() {}, enumerable: true, configurable: true });`,
      `for (const key of ['scale', 'extra'] as const) ${defaults}[key] = ${n};`,
      `for (const key of ['nested'] as const) { const inner = ${defaults}[key]; inner.offset = ${n}; }`,
      `Object.assign(${defaults}, { extra: ${n} }).scale = 2;`,
      `Array.prototype.push.call(${defaults}.list, ${n});`,
    );
  const name = s.program.fresh('kept');
  return s.pick(
    () => through(s, gauge(s, 'defaults'), onDefaults),
    () => through(s, gauge(s, 'defaults'), onDefaults),
    () => through(s, gauge(s, 'Settings'), (settings) => `${settings}.unit = ${n};`),
    () => `const ${name} = { offset: 1 }; ${gauge(s, 'defaults')}.nested = ${name}; ${name}.offset = ${n};`,
    () => `${gauge(s, 'Meter')}.prototype.read = function () { return this.size + ${n}; };`,
    () => wrapping(s, `${gauge(s, 'Meter')}.prototype.read`, `+ ${n}`),
  );
}

function wrapping(s, method, change) {
  const name = s.program.fresh('original');
  mayWarnInSource(s);
  const wrapper = `function (this: any, ...args: any[]) { return ${name}.apply(this, args as []) ${change}; }`;
  return `const ${name} = ${method}; ${method} = ${wrapper};`;
}

function call(s) {
  const [n, name] = [s.number(), s.program.fresh('given')];
  const key = s.pick("'first'", "'second'");
  return s.pick(
    () => `${gauge(s, 'configure')}({ precision: ${n} });`,
    () => `${gauge(s, 'configure')}({ locale: 'l${n}' });`,
    () => `const ${name} = { precision: ${n} }; ${gauge(s, 'configure')}(${name}); ${name}.precision = 0;`,
    () => `${gauge(s, 'configure')}({ precision: ${n} }).register(${key}, Math.sqrt);`,
    () => `${gauge(s, 'register')}(${key}, (x: number) => x * ${n});`,
    () => `let ${name} = 1; ${gauge(s, 'register')}(${key}, (x: number) => x * ${name}); ${name} = ${n};`,
    () => `${gauge(s, 'use')}(${s.program.exportOf(s, 'gauge-plugin', 'plugin')});`,
    () => `${gauge(s, s.pick('bump', 'reset', 'adopt'))}();`,
    () => `${gauge(s, 'attach')}({ limits: { most: ${n} } });`,
    () => {
      s.program.traits.mayWarn = true;
      return `const ${name} = { limits: { most: 1 } }; ${gauge(s, 'attach')}(${name}); ${name}.limits.most = ${n};`;
    },
    () => `const ${name} = () => ${gauge(s, 'configure')}({ precision: ${n} }); ${name}();`,
    () => `Number('1') && ${gauge(s, 'bump')}();`,
    () => `require('${s.program.install('gauge')}/german');`,
    () => {
      s.program.traits.mayWarn = true;
      return `${gauge(s, 'use')}((it: any) => { it.register(${key}, (x: number) => x - ${n}); });`;
    },
  );
}

/** None of these may happen again on the worker. */
function action(s) {
  s.program.traits.mayWarn = true;
  const logbook = (member) => s.program.exportOf(s, 'logbook', member);
  return s.pick(
    () => `${gauge(s, 'each')}([1, 2], (item: number) => console.debug('visited', item));`,
    () => `${logbook('write')}('once');`,
    () => `${logbook('setLevel')}(${s.number()});`,
  );
}

function globalWrite(s) {
  const [n, all] = [s.number(), s.pick('(globalThis as any)', '(global as any)')];
  return s.pick(
    `${all}.scale§ = ${n};`,
    `${all}.scale§ ??= ${n};`,
    `delete ${all}.scale§;`,
    `${all}.config§ = { depth: ${n} };`,
    `(${all}.config§ ??= { depth: 0 }).depth += ${n};`,
    `${all}.twice§ = (x: number) => x * ${n};`,
    `Object.assign(globalThis, { scale§: ${n} });`,
    `Object.defineProperty(globalThis, 'scale§', { value: ${n}, configurable: true, writable: true });`,
  );
}

function patch(s) {
  const n = s.number();
  const total = `function (this: number[]) { return this.length + ${n}; }`;
  return s.pick(
    `(Array.prototype as any).total§ = ${total};`,
    `Object.defineProperty(Array.prototype, 'total§', { value: ${total}, configurable: true, writable: true });`,
    'delete (Array.prototype as any).total§;',
    `(Math as any).golden§ = ${n};`,
    `(RegExp.prototype as any).toJSON = function (this: RegExp) { return this.source + ${n}; };`,
    `Date.prototype.toJSON = function (this: Date) { return 'day ' + ${n}; };`,
    () => wrapping(s, 'Math.cbrt', `+ ${n}`),
    () => wrapping(s, 'Number.prototype.toPrecision', `+ '${n}'`),
  );
}

const usesOfGauge = (s) =>
  s.pick(
    () => `${gauge(s, 'measure')}(x)`,
    () => `${gauge(s, 'measure')}(x), ${gauge(s, 'defaults')}.scale`,
    () => `${s.program.exportOf(s, 'report', 'report')}(x)`,
    () => `new ${gauge(s, 'Meter')}(x).read(), ${gauge(s, 'Settings')}.unit`,
  );

const KINDS = {
  assignment: { write: assignment, use: usesOfGauge },
  call: { write: call, use: usesOfGauge },
  action: { write: action, use: (s) => `${usesOfGauge(s)}, ${s.program.exportOf(s, 'logbook', 'levelPlus')}(x)` },
  global: {
    write: globalWrite,
    use: (s) =>
      s.pick(
        '(globalThis as any).scale§, (globalThis as any).config§?.depth, (globalThis as any).twice§?.(x)',
        "typeof scale§ === 'undefined' ? 0 : scale§, typeof config§ === 'undefined' ? 0 : config§.depth",
      ),
  },
  patch: {
    write: patch,
    use: () =>
      '([x] as any).total§?.(), (Math as any).golden§, JSON.stringify([/a/, new Date(0)]), Math.cbrt(8), x.toPrecision(2)',
  },
};

/** Source cannot repeat a plugin's import or a second wrapper exactly. */
function mayWarnInSource({ program: { traits } }) {
  if (traits.way === 'toSource') traits.mayWarn = true;
}

function importForEffect(s) {
  const module = s.pick(
    () => `${s.program.install('gauge')}/german`,
    () => `${s.program.install('gauge-plugin')}/auto`,
  );
  if (module.endsWith('/auto')) mayWarnInSource(s);
  const file = s.pick('input', 'other');
  s.program.addImport(file, `import '${module}';`);
  if (file === 'other') s.program.addImport('input', "import './other';");
}

module.exports = familyOf((header, closure, steps) => {
  const { program } = header;
  // The globals of the other side of an engine that takes source are its own.
  const isSource = header.oneIn(5);
  if (isSource) program.traits.way = 'toSource';
  const names = ['assignment', 'call', 'assignment', 'call', 'action', ...(isSource ? [] : ['global', 'patch'])];
  const kinds = [KINDS[header.pick(...names)], KINDS[header.pick(...names)]];
  const uses = (s) => [...new Set(kinds.map(({ use }) => use))].map((use) => use(s)).join(', ');
  for (const s of steps) {
    const { write } = s.pick(...kinds);
    if (write === call && s.oneIn(6)) importForEffect(s);
    else place(s, write);
    if (s.oneIn(3)) program.ship(s, uses);
  }
  program.ship(closure, uses);
});
