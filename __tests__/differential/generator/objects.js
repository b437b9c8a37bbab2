// The ways to make an object. `extra` adds members to a class or a literal, given what `this` is there.
const { RANK } = require('./scope');

const indented = (lines) => lines.filter(Boolean).map((line) => `  ${line}`);
const block = (head, lines, tail = '}') => [head, ...indented(lines), tail].join('\n');

/** `[name, initial value]` for each field but `size`. */
function fields(s) {
  if (s.program.sockets !== 'none') s.program.importSocket(s.file);
  return [
    s.has('inner') && ['inner§', `{ depth§: ${s.leaf()}, list§: [${s.number()}, 2] }`],
    s.has('extra') && ['extra§', `${s.pick('undefined', 'null', `{ depth§: ${s.number()} }`)} as any`],
    s.has('peer') && ['peer§', 'undefined as any'],
    s.program.sockets !== 'none' && ['socket§', 'new Socket()'],
  ].filter(Boolean);
}

/** A computed key must be evaluated once, and converted once. */
function keyFor(s, name) {
  if (!s.oneIn(8)) return name;
  return s.pick(
    `[(console.debug('key'), '${name}')]`,
    `[{ toString: () => (console.debug('key'), '${name}') } as unknown as '${name}']`,
  );
}

/** Methods and accessors, which read the same in a class and in a literal. A subclass overrides only some. */
function methods(s, self) {
  const at = (rank) => s.method({ ...self, rank });
  const getter = s.nested.with({ self: { ...self, rank: RANK.total }, depth: 1 });
  const wants = (member) => (member === 'scale' || s.has(member)) && (!self.hasSuper || s.oneIn(2));
  const total = wants('total');
  return [
    total && `get total§(): number { console.debug('get'); return ${getter.value()}; }`,
    total && `set total§(x: number) { console.debug('set'); this.size§ = x + ${at(RANK.total).leaf()}; }`,
    wants('scale') && `${keyFor(s, 'scale§')}(x: number): number { return x + ${at(RANK.scale).value()}; }`,
    wants('report') && `report§(x: number): number { return this.scale§(x) + ${at(RANK.report).value()}; }`,
    wants('self') && 'self§() { return this; }',
    wants('protocols') && `*[Symbol.iterator]() { yield this.size§; yield ${getter.value()}; }`,
    wants('protocols') && `${s.pick('valueOf', '[Symbol.toPrimitive]')}() { return ${getter.leaf()}; }`,
  ].filter(Boolean);
}

function dataOf(s) {
  return [['size§', s.leaf()], ...fields(s), ...(s.has('hook') ? [['hook§', s.fn()]] : [])];
}

function literal(s, extra = () => []) {
  const data = dataOf(s).map(([name, value]) => `${name}: ${value}`);
  const members = [...data, ...methods(s, {}), ...extra({})].map((member) => `${member},`);
  return block('{', members);
}

function privateMembers(s, self, modifier) {
  const inner = s.nested.with({ self: { ...self, rank: RANK.total }, depth: 1 });
  return [
    `${modifier}#secret = ${s.leaf()};`,
    `${modifier}get #doubled(): number { console.debug('#get'); return this.#secret * 2; }`,
    `${modifier}#mix(x: number): number { return x + ${inner.body.value()}; }`,
  ];
}

function hookField(s, self) {
  return s.oneIn(2) ? s.fn() : `(x: number): number => ${s.method({ ...self, rank: RANK.scale }).value()}`;
}

/** A class whose constructor takes a number, from its `extends` clause on. */
function classTail(s, extra = () => []) {
  const parent = s.oneIn(3) ? undefined : s.using('class') && s.using('class')();
  const self = { privates: s.has('privates') && !s.oneIn(3), hasSuper: !!parent };
  const construct = parent
    ? s.pick(
        '',
        () => `constructor(x: number) { super(x + ${s.body.leaf()}); }`,
        () => `size§ = ${s.leaf()};`,
      )
    : s.pick(
        'constructor(public size§: number) {}',
        () =>
          `size§: number; constructor(x: number) { console.debug(new.target.name); this.size§ = ${s.body.leaf()}; }`,
      );
  return block(parent ? `extends ${parent} {` : '{', [
    ...(self.privates ? privateMembers(s, self, '') : []),
    ...(parent ? [] : fields(s).map(([name, value]) => `${name} = ${value};`)),
    s.has('hook') && (!parent || s.oneIn(2)) && `hook§ = ${hookField(s, self)};`,
    construct,
    ...methods(s, self),
    ...extra(self),
  ]);
}

/** A class that is itself the object. */
function staticClassTail(s, extra = () => []) {
  const isBase = (thing) => thing.isStatic && !thing.privates;
  const parent = s.oneIn(2) && s.using('object', undefined, isBase) && s.using('object', undefined, isBase)();
  const self = { privates: s.has('privates') && s.oneIn(2), hasSuper: !!parent };
  const text = block(parent ? `extends ${parent} {` : '{', [
    ...(self.privates ? privateMembers(s, self, 'static ') : []),
    ...(parent ? [] : dataOf(s).map(([name, value]) => `static ${name} = ${value};`)),
    s.oneIn(3) && `static { this.size§ += ${s.leaf()}; }`,
    ...[...methods(s, self), ...extra(self)].map((member) => `static ${member}`),
  ]);
  return { text, privates: self.privates };
}

/** A constructor function with its prototype, as written before classes. */
function constructorFunction(s, name) {
  const assignments = dataOf(s.body).map(([field, value]) => `this.${field} = ${value};`);
  const members = methods(s, {}).map((member) => `${member},`);
  return [
    block(`function ${name}(this: any, x: number) {`, assignments),
    block(`${name}.prototype = {`, [`constructor: ${name},`, ...members], '};'),
  ].join('\n');
}

/** An object whose prototype is another object. */
function heir(s, parent) {
  const members = methods(s, { hasSuper: true }).map((member) => `${member},`);
  return s.pick(
    `Object.create(${parent})`,
    () => block('{', [`__proto__: ${parent},`, `size§: ${s.leaf()},`, ...members], '} as any'),
    () => block('Object.setPrototypeOf({', members, `}, ${parent})`),
  );
}

module.exports = { block, classTail, constructorFunction, heir, literal, staticClassTail };
