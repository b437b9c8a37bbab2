// Each declaration gives `{ text, sort }` and the details of its sort. A `recipe` knows how it is used.
const { block, classTail, constructorFunction, heir, literal, staticClassTail } = require('./objects');
const { RANK } = require('./scope');
const { observed, sumOf } = require('./values');

const constant = (sort, name, value, details) => ({ sort, text: `const ${name} = ${value};`, ...details });
const recipe = (text, use) => ({ sort: 'recipe', text, use });

function objectDeclaration(s, name) {
  const instance = s.using('class', (type) => constant('object', name, `new ${type}(${s.leaf()})`));
  return s.pick(
    () => constant('object', name, literal(s)),
    instance,
    instance,
    s.using('factory', (make) => constant('object', name, `${make}(${s.leaf()})`)),
    () => constant('object', name, `new (class ${classTail(s)})(${s.leaf()})`),
    () => {
      const { text, privates } = staticClassTail(s);
      return { sort: 'object', text: `class ${name} ${text}`, isStatic: true, privates };
    },
    s.hasObject() && (() => constant('object', name, s.object(RANK.report))),
    !s.has('privates') && s.using('object', (parent) => constant('object', name, heir(s, parent))),
  );
}

function classDeclaration(s, name) {
  const declared = () => ({ sort: 'class', text: `class ${name} ${classTail(s)}`, isWrittenOut: true });
  return s.pick(
    declared,
    declared,
    () => constant('class', name, `class ${s.pick('', 'Named ')}${classTail(s)}`),
    () => constant('class', name, `((x: number) => class ${classTail(s.body)})(${s.leaf()})`),
    () => ({ sort: 'class', text: constructorFunction(s, name) }),
    () => constant('factory', name, `(x: number) => (${literal(s.body)})`),
  );
}

/** Two functions that call each other from files that import each other. */
function cycle(s, name) {
  const partner = `${name}Partner`;
  s.program.addImport(s.file, `import { ${partner} } from './${partner}';`);
  s.program.addImport(partner, `import { ${name} } from './${s.file}';`);
  s.program.addText(partner, `export function ${partner}(x: number): number { return ${name}(x - 1) + 1; }`);
  const text = `function ${name}(x: number): number { return x > 0 && x < 4 ? ${partner}(x) : ${s.body.value()}; }`;
  return { sort: 'function', text, isExported: true };
}

function functionDeclaration(s, name) {
  const body = () => s.body.value();
  return s.pick(
    () => ({ sort: 'function', text: `function ${name}(x: number): number { return x + ${body()}; }` }),
    () => constant('function', name, `(x: number): number => ${body()}`),
    () => constant('function', name, `function (x: number, ...[rest]: number[]) { return x + ${body()}; }`),
    () =>
      constant(
        'function',
        name,
        `function again(x: number): number { return x > 5 && x < 9 ? again(x - 1) : ${body()}; }`,
      ),
    () => constant('function', name, s.fn()),
    () => ({ sort: 'function', text: `let ${name} = ${s.fn()};\n${name} = ${s.fn()};` }),
    () => constant('maker', name, `(start: number) => (x: number) => (start += x) + ${body()}`),
    () => constant('wrapper', name, `(inner: (x: number) => number) => (x: number) => inner(x) * 2 + ${body()}`),
    () =>
      constant(
        'wrapper',
        name,
        `(inner: (x: number) => number) => { const seen = new Map<number, number>(); return (x: number) => seen.get(x) ?? seen.set(x, inner(x)).get(x)!; }`,
      ),
    () =>
      constant(
        'reader',
        name,
        `(given: any) => ${s.nested.plus({ sort: 'object', name: 'given', rank: RANK.scale }).value()}`,
      ),
    () => ({
      sort: 'async',
      text: `async function ${name}(x: number) { await null; return ${s.body.with({ mayAwait: true }).value()}; }`,
    }),
    () =>
      recipe(`function* ${name}(x: number) { yield x; yield* [${body()}]; }`, (it, at) =>
        sumOf(`[...${it}(${at.leaf()})]`),
      ),
    () =>
      recipe(
        `const ${name} = (parts: TemplateStringsArray, x: number) => parts.raw[0].length + ${body()};`,
        (it, at) => `${it}\`a\\n\${${at.leaf()}}\``,
      ),
    s.isTopLevel && (() => cycle(s, name)),
  );
}

function loopOfClosures(s, name) {
  const head = s.pick('let i = 0; i < 2; i++', 'var i = 0; i < 2; i++', 'const i of [3, 4]', 'let i of [3, 4]');
  const body = s.body.plus({ sort: 'number', name: 'i' }).value();
  const step = head.startsWith('const') ? 'i' : s.pick('i', 'i++');
  s.program.writes = true;
  return `const ${name}: ((x: number) => number)[] = [];\nfor (${head}) ${name}.push((x) => ${step} + ${body});`;
}

function collection(s, name) {
  const key = (at) => `${at.leaf()} % 2 ? 'a§' : 'b§'`;
  const indexed = (it, at) => `${it}[${at.pick('0', '1', () => `${at.leaf()} & 1`)}]`;
  const [sort, item] =
    s.mayEscape && s.hasObject() && s.oneIn(2) ? ['objects', () => s.object(RANK.report)] : ['functions', () => s.fn()];
  const keyed = (it, at) => at.pick(`${it}.a§`, () => `${it}[${key(at)}]`, `Object.values(${it})[1]`);
  return s.pick(
    () => constant(sort, name, `[${item()}, ${item()}]`, { element: indexed }),
    () => constant(sort, name, `{ a§: ${item()}, b§: ${item()} }`, { element: keyed }),
    () => constant(sort, name, `{ ...{ a§: ${item()} }, ['b' + '§']: ${item()} } as any`, { element: keyed }),
    () =>
      constant(sort, name, `new Map([['a§', ${item()}], ['b§', ${item()}]])`, {
        element: (it, at) => `${it}.get(${key(at)})!`,
      }),
    () => ({
      sort,
      text: `const ${name} = new Set<any>();\n${name}.add(${item()});`,
      element: (it) => `[...${it}][0]`,
    }),
    () => ({ sort: 'functions', text: loopOfClosures(s, name), element: indexed }),
  );
}

function state(s, name) {
  const next = (count) => `${count} += ${s.nested.leaf()}`;
  s.program.writes = true;
  return s.pick(
    () => ({ sort: 'variable', text: `${s.pick('let', 'var')} ${name} = ${s.value()};` }),
    () => ({ sort: 'variable', text: `let ${name} = ${s.leaf()};` }),
    () => constant('number', name, s.value()),
    () =>
      recipe(
        `const ${name} = (() => { const fixed = ${s.leaf()}; return () => { try { (fixed as any)++; } catch { return -1; } return fixed; }; })();`,
        (it) => `${it}()`,
      ),
    () => ({ sort: 'number', text: `const { missing§: ${name} = ${s.leaf()} } = {} as any;` }),
    () => constant('list', name, `[${s.leaf()}, 2]`),
    () => constant('holder', name, `{ count§: ${s.leaf()}, next§() { return ${next('this.count§')}; } }`),
    () =>
      constant(
        'holder',
        name,
        `(() => { let count = ${s.leaf()}; return { get count§() { return count; }, set count§(to) { count = to; }, next§: () => ${next('count')} }; })()`,
      ),
    () => ({
      sort: 'holder',
      text: `function ${name}() {}\n${name}.count§ = ${s.leaf()};\n${name}.next§ = () => ${next(`${name}.count§`)};`,
    }),
    s.isTopLevel &&
      (() =>
        recipe(
          block(`namespace ${name} {`, [
            `export const base§ = ${s.leaf()};`,
            `export function next§(x: number) { return base§ + ${s.body.value()}; }`,
          ]),
          (it, at) => at.pick(`${it}.base§`, `${it}.next§(2)`),
        )),
    () =>
      recipe(`enum ${name} { Low = ${s.number()}, High, Both = Low | High }`, (it, at) =>
        at.pick(`${it}.High`, `${it}[${it}.Low].length`, observed(`Object.keys(${it}).join()`)),
      ),
    () =>
      recipe(
        `const ${name} = { when§: new Date(${s.number()}), pattern§: /a/g, bytes§: Uint8Array.of(1, ${s.number()}), map§: new Map([[1, 2]]) };`,
        (it, at) =>
          `${it}.${at.pick('when§.getTime()', 'pattern§.source.length', 'bytes§[1]', 'bytes§.length', 'map§.size', 'map§.get(1)!')}`,
      ),
  );
}

/** A change that the sender makes before it ships anything. */
function change(s) {
  const object = s.using('object');
  const plain = s.with({ things: s.all('number') });
  const replacement = () =>
    `function (this: any, x: number) { return this.size§ * 7 + ${plain.method({ rank: RANK.scale }).value()}; }`;
  const text = s.pick(
    () => `console.debug(${s.value()});`,
    s.using(
      'variable',
      (name) => `${name} = ${s.value()};`,
      (thing) => thing.file === s.file,
    ),
    object && (() => `${object()}.size§ = ${s.value()};`),
    object && (() => `${object()}.scale§ = ${replacement()};`),
    object && (() => `Object.assign(${object()}, { scale§: ${replacement()} });`),
    object && s.has('peer') && (() => `${object()}.peer§ = ${object()};`),
    object && s.has('peer') && (() => `${object()}.peer§ = ${object()};`),
    object && s.has('inner') && (() => `${object()}.inner§ = ${object()}.inner§;`),
    object &&
      s.has('extra') &&
      (() =>
        `Object.defineProperty(${object()}, 'extra§', { get() { console.debug('extra'); return { depth§: this.size§ }; }, set() {}, configurable: true });`),
    object && (() => `Object.${s.pick('seal', 'preventExtensions')}(${object()});`),
    s.using('class', (name) => `${name}.prototype.scale§ = ${replacement()};`),
  );
  return { text };
}

function declaration(s, name) {
  const kinds = [
    objectDeclaration,
    objectDeclaration,
    classDeclaration,
    functionDeclaration,
    functionDeclaration,
    state,
    collection,
    change,
  ];
  return s.pick(...kinds.map((kind) => () => kind(s, name)));
}

module.exports = { declaration };
