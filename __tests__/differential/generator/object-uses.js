// What code does with an object. Every object of a program has the same members, however it was made.
const { RANK } = require('./scope');

const shown = (expression) => `(console.debug(${expression}), 2)`;

const isDeclared = (thing) => thing.file !== undefined;

function fieldUse(s) {
  const o = () => s.object();
  return s.pick(
    () => `${o()}.size§`,
    () => `${o()}['size§']`,
    () => `(${o()} as any)!.size§`,
    () => `((${o()} as any).missing§ ?? ${s.number()})`,
    () => `(() => { const { size§: found, missing§ = 4 } = ${s.nested.object()} as any; return found + missing§; })()`,
    () => `((given = ${s.nested.object()}) => given.size§)()`,
    () => `(function (this: any) { return this.size§; }).${s.pick('call', 'apply')}(${o()})`,
    () => `+(${o()} === ${o()})`,
    s.using('class', (name) => `+(${o()}.constructor === ${name})`),
    () => shown(`${o()}.constructor?.name`),
    () => `+('${s.pick('size', 'scale', 'total', 'socket', 'missing')}§' in ${o()})`,
    () =>
      `+(${o()} instanceof ${s.pick(
        'Object',
        'Map',
        s.using('class', undefined, (thing) => thing.isWrittenOut),
      )})`,
    s.has('inner') && (() => `${o()}.inner§.depth§`),
    s.has('inner') && (() => `${o()}.inner§.list§${s.pick('.length', '[0]', '.indexOf(2)', '.slice(-1)[0]')}`),
    s.has('inner') && (() => `+(${o()}.inner§ === ${o()}.inner§)`),
    s.has('inner') && (() => shown(`JSON.stringify(${o()}.inner§)`)),
    s.has('inner') &&
      (() => `(() => { const { inner§: { list§: [first] } } = ${s.nested.object()}; return first; })()`),
    s.has('extra') && (() => `(${o()}.extra§?.depth§ ?? ${s.leaf()})`),
    s.has('extra') && (() => `(() => { const { extra§: e } = ${s.nested.object()}; return e ? e.depth§ : 0; })()`),
    s.has('extra') && (() => `(${o()}.extra§ || { depth§: 5 }).depth§`),
    s.has('extra') && (() => shown(`typeof ${o()}.extra§`)),
    s.has('peer') && (() => `(${o()}.peer§?.size§ ?? 0)`),
    s.has('peer') && (() => `+(${o()}.peer§?.peer§ === ${o()})`),
    s.has('peer') && s.isClosure && (() => `(${o()}.peer§?.scale§(${s.leaf()}) ?? 0)`),
    s.program.sockets === 'used' && (() => `+${o()}.socket§.${s.pick('destroyed', 'listenerCount("end")')}`),
  );
}

function wholeUse(s) {
  const o = () => s.object();
  return s.pick(
    () => shown(`Object.keys(${o()}).join()`),
    () => `+('si' + 'ze§' in ${o()})`,
    () => `+Object.hasOwn(${o()}, 'scale§')`,
    s.using('class', (name) => `+(${o()} instanceof ${name})`),
    s.using('class', (name) => `+(${o()} instanceof ${name})`),
    () => `+Object.isFrozen(${o()})`,
    () => `(${o()} as any)['si' + 'ze§']`,
    () => `new Set<unknown>([${o()}, ${o()}]).size`,
    () => `+(Object.getPrototypeOf(${o()}) === Object.getPrototypeOf(${o()}))`,
    () => `(({ size§ }: any) => size§)(${o()})`,
    s.self?.privates && (() => `+(#secret in ${o()})`),
    s.hasObject(RANK.total) && (() => `(({ ...${s.object(RANK.total)} } as any).size§ ?? 0)`),
    s.hasObject(RANK.total) && s.using('reader', (name) => `${name}(${s.object(RANK.total)})`),
    s.hasObject(RANK.total) && s.using('reader', (name) => `[${s.object(RANK.total)}].map(${name})[0]`),
    s.hasObject(RANK.scale) && (() => `(${s.object(RANK.scale)} as any)['sca' + 'le§'](${s.leaf()})`),
    s.hasObject(RANK.scale) && s.has('protocols') && (() => `[...${s.object(RANK.scale)}][1]`),
    s.hasObject(RANK.scale) && s.has('protocols') && (() => `Number(${s.object(RANK.scale)})`),
  );
}

function methodUse(s) {
  const o = () => s.object(RANK.scale);
  // The receiver is narrowed only if `pack` can find the method by a plain path.
  const lender = s.mayEscape ? o : s.using('object', undefined, isDeclared);
  const mayBorrow = lender && !s.has('privates');
  return s.pick(
    () => `${o()}.scale§(${s.leaf()})`,
    () => `${o()}.scale§(${s.value()})`,
    () => `${o()}?.scale§?.(${s.leaf()})`,
    () => `(${o()}.scale§)(...[${s.leaf()}] as [number])`,
    mayBorrow && (() => `${lender()}.scale§.call(${o()}, ${s.leaf()})`),
    s.has('hook') && (() => `${o()}.hook§(${s.leaf()})`),
    s.has('hook') && (() => `(() => { const { hook§: h } = ${s.nested.object(RANK.scale)}; return h(3); })()`),
    () => shown(`${o()}.scale§.name`),
  );
}

function alias(s) {
  const rank = s.hasObject(RANK.scale) ? RANK.scale : RANK.field;
  const [name, outside, inside] = s.nested.bind('object', { rank: rank + 1 });
  if (!outside.hasObject(rank)) return fieldUse(s);
  const keyword = s.mayEscape ? s.pick('const', 'let', 'var') : 'const';
  return `(() => { ${keyword} ${name} = ${outside.object(rank)}; return ${inside.value()} + ${name}.size§; })()`;
}

function ownUse(s) {
  const { rank, privates, hasSuper } = s.self;
  return s.pick(
    privates && 'this.#secret',
    privates && rank > RANK.total && 'this.#doubled',
    privates && rank > RANK.total && (() => `this.#mix(${s.leaf()})`),
    privates && rank > RANK.total && s.mayEscape && (() => `[${s.leaf()}].map(this.#mix, this)[0]`),
    hasSuper && rank >= RANK.total && s.has('total') && 'super.total§',
    hasSuper && rank >= RANK.scale && (() => `super.scale§(${s.leaf()})`),
    hasSuper && rank >= RANK.scale && s.mayEscape && (() => `super.scale§.call(this, ${s.leaf()})`),
    'this.size§',
  );
}

function memberUse(s) {
  const method = s.hasObject(RANK.scale) && (() => methodUse(s));
  const report = s.hasObject(RANK.report) && s.has('report') && (() => `${s.object(RANK.report)}.report§(${s.leaf()})`);
  const own = (s.self?.privates || s.self?.hasSuper) && (() => ownUse(s));
  return s.pick(
    method,
    method,
    report,
    own,
    own,
    s.hasObject(RANK.total) && s.has('total') && (() => `${s.object(RANK.total)}.total§`),
    () => fieldUse(s),
    () => fieldUse(s),
    s.depth >= 0 && (() => alias(s)),
    s.mayEscape && (() => wholeUse(s)),
  );
}

/** An expression that gives an object. */
function object(s, rank) {
  const self = s.self?.rank > rank && 'this';
  const named = () =>
    s.pick(
      self,
      self,
      s.using('object', undefined, (thing) => s.objectsFor(rank).includes(thing)),
    );
  if (s.depth < -1 || !s.oneIn(3)) return named();
  return s.pick(
    () => `(${s.leaf()} % 2 ? ${named()} : ${named()})`,
    () => `(${named()} ${s.pick('??', '&&', '||')} ${named()})`,
    s.using('class', (name) => `new ${name}(${s.leaf()})`),
    s.using('factory', (name) => `${name}(${s.leaf()})`),
    s.using('objects', (name, thing) => thing.element(name, s)),
    s.mayEscape && (() => `[${named()}][0]`),
    s.mayEscape && (() => `((it) => it)(${named()})`),
    s.mayEscape && (() => `({ held§: ${named()} }).held§`),
    s.mayEscape && s.has('self') && (() => `${named()}.self§()`),
  );
}

/** An expression that gives a function. */
function fn(s) {
  const named = s.using('function');
  const bound = (name) => `${name}.scale§.bind(${name})`;
  return s.pick(
    named,
    named,
    () => `((x: number) => ${s.body.value()})`,
    s.depth >= 0 && (() => `(${s.leaf()} % 2 ? ${s.fn()} : ${s.fn()})`),
    s.using('functions', (name, thing) => thing.element(name, s)),
    s.using('maker', (name) => `${name}(${s.leaf()})`),
    s.depth >= -1 && s.using('wrapper', (name) => `${name}(${s.fn()})`),
    s.using('object', bound, isDeclared),
    s.self?.rank > RANK.scale && bound('this'),
    s.hasObject(RANK.scale) && s.has('hook') && (() => `${s.object(RANK.scale)}.hook§`),
    s.oneIn(4) && 'Math.abs',
  );
}

module.exports = { fn, memberUse, object };
