// Expressions that give a number. `console.debug` records an effect, on the sender and on the worker alike.
const { memberUse } = require('./object-uses');
const { RANK } = require('./scope');

const observed = (...expressions) => `(console.debug(${expressions.join(', ')}), 1)`;
const sumOf = (list) => `${list}.reduce((sum: number, item: number) => sum * 2 + item, 0)`;

function leaf(s) {
  return s.pick(
    s.using('number'),
    s.using('variable'),
    s.hasObject() && (() => `${s.object()}.size§`),
    s.self?.privates && 'this.#secret',
    () => `${s.number()}`,
  );
}

function binding(s) {
  const [name, outside, inside] = s.nested.bind('number');
  return s.pick(
    () => `((${name}: number) => ${inside.value()})(${s.value()})`,
    () => `((${name} = ${outside.value()}) => ${inside.value()})()`,
    () => `(() => { const ${name} = ${outside.value()}; return ${inside.value()}; })()`,
    () => `(() => { { let ${name} = ${outside.leaf()}; ${name}++; } return ${s.nested.value()}; })()`,
    () => `(() => { if (true) { var ${name} = ${outside.leaf()}; } return ${inside.value()}; })()`,
    () => `(() => { try { throw ${s.leaf()}; } catch (${name}: any) { return ${inside.value()}; } })()`,
    () => `(({ key: ${name} = ${outside.leaf()} }: { key?: number }) => ${inside.value()})({})`,
    () => `(() => { for (const ${name} of [${outside.leaf()}]) return ${inside.value()}; return 0; })()`,
    () => sumOf(`[1, ${s.leaf()}].map((${name}) => ${inside.value()})`),
    () => `(function (${name}: number) { return arguments.length + ${inside.with({ self: undefined }).value()}; })(2)`,
  );
}

function call(s) {
  return s.pick(
    () => `${s.fn()}(${s.leaf()})`,
    () => `${s.fn()}(${s.value()})`,
    () => `${s.fn()}?.(${s.leaf()})`,
    () => `${s.fn()}.call(undefined, ${s.leaf()})`,
    () => `${s.fn()}.apply(null, [${s.leaf()}])`,
    () => `${s.fn()}.bind(null, ${s.leaf()})()`,
    () => `Reflect.apply(${s.fn()}, undefined, [${s.leaf()}])`,
    () => `[${s.leaf()}].map((item) => item).map(${s.fn()})[0]`,
    s.using('function', (name) => observed(`${name}.name`, `${name}.length`, `typeof ${name}`)),
    s.using('function', (name) => `+(${name} === ${s.fn()})`),
  );
}

function write(s) {
  const isOwn = (thing) => thing.file === s.file;
  const assign = (name) =>
    s.pick(`(++${name})`, `(${name}--)`, () => `(${name} += ${s.leaf()})`, `([${name}] = [7])[0]`);
  s.program.writes = true;
  return s.pick(
    s.using('variable', assign, isOwn),
    s.using('variable', (name) => `(${name} = ${s.leaf()})`, isOwn),
    s.using('holder', (name) => assign(`${name}.count§`)),
    s.using('list', (name) => `${name}.push(${s.leaf()})`),
    s.self?.privates && (() => assign('this.#secret')),
    s.hasObject() && (() => assign(`${s.object()}.size§`)),
    s.hasObject() && (() => `(${s.object()}.size§ = ${s.leaf()})`),
    s.hasObject() && s.has('inner') && (() => assign(`${s.object()}.inner§.depth§`)),
    s.hasObject() && s.has('inner') && (() => `${s.object()}.inner§.list§.push(${s.leaf()})`),
    s.hasObject() && s.has('inner') && (() => `(${s.object()}.inner§ = { depth§: ${s.leaf()}, list§: [2] }).depth§`),
    s.hasObject() && s.has('extra') && (() => `(${s.object()}.extra§ ??= { depth§: ${s.leaf()} }).depth§`),
    s.hasObject() && s.has('extra') && s.mayEscape && (() => `+delete ${s.object()}.extra§`),
    s.hasObject(RANK.total) && s.has('total') && (() => assign(`${s.object(RANK.total)}.total§`)),
    s.hasObject(RANK.total) && s.has('total') && (() => `(${s.object(RANK.total)}.total§ = ${s.leaf()})`),
    () => observed("'write'"),
  );
}

/** A use of something that a declaration made. The newest is the likeliest, so that most of a program is reached. */
function use(s) {
  const member = s.hasObject() && (() => memberUse(s));
  return s.pick(
    member,
    member,
    member,
    s.using('function', (name) => `${name}(${s.leaf()})`),
    s.all('function').length > 0 && (() => call(s)),
    s.using('variable'),
    s.using('recipe', (name, thing) => thing.use(name, s)),
    s.using('recipe', (name, thing) => thing.use(name, s)),
    s.using('holder', (name) => s.pick(`${name}.count§`, `${name}.next§()`)),
    s.using('list', (name) => s.pick(`${name}.length`, `${name}[0]`, `${name}.at(-1)!`, sumOf(name))),
    s.mayAwait && s.using('async', (name) => `(await ${name}(${s.leaf()}))`),
    s.mayAwait && s.using('async', (name) => `(await ${name}(${s.leaf()}).then(${s.fn()}))`),
    () => leaf(s),
  );
}

function value(s) {
  if (s.depth < 0) return leaf(s);
  const same = s.with({ depth: s.depth + 1 });
  return s.pick(
    () => use(s),
    () => use(s),
    () => use(s),
    () => `(${use(s)} * 3 + ${use(s)})`,
    () => `(${s.value()} - ${use(s)})`,
    () => `(${s.leaf()} % 2 ? ${use(s)} : ${use(s)})`,
    () => binding(s.oneIn(2) ? same : s),
    () => call(s),
    s.mayWrite && (() => `(${write(s)} + ${use(s)})`),
    s.mayWrite && (() => write(s)),
  );
}

module.exports = { observed, sumOf, value };
