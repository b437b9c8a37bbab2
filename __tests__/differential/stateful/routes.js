// Ways to a package or a global that the generator does not take. Each is the verdict that it must get, the statements
// of `main`, in which SHIP ships the closure, and what the closure gives, if that is not `measure(x)`.
const equal = (statements, uses) => ({ expected: 'equal', statements, uses });
const warned = (statements, way) => ({ expected: 'warned', statements, way });

const FIVE = '{ precision: 5 }';
const SAVE = 'const old = defaults.nested;';

module.exports = {
  'a call that a function returns to nobody': equal(`const f = () => configure(${FIVE}); f();`),
  'the same, through two functions': equal(
    `function f() { return configure(${FIVE}); } async function g() { return f(); } await g();`,
  ),
  'a call in a map whose result is dropped': equal('[5].map((precision) => configure({ precision }));'),
  'a function that is handed to then': equal(`await Promise.resolve(${FIVE}).then(configure);`),
  'a bound function': equal(`const bound = configure.bind(null); bound(${FIVE});`),
  'Reflect.apply': equal(`Reflect.apply(configure, undefined, [${FIVE}]);`),
  'a call after a comma': equal(`(0, all.configure)(${FIVE});`),
  'a call that starts a for loop': equal(`for (configure(${FIVE}); false; );`),
  'a call that throws': warned(`try { configure({ precision: 5, get locale(): string { throw 1; } }); } catch {}`),

  'a push whose result is used': equal('results.push(defaults.list.push(3));'),
  'a borrowed push': equal('Array.prototype.push.apply(defaults.list, [3, 4]);'),
  'the result of Object.assign': equal(
    'const same = Object.assign(defaults, { scale: 5 }); same.extra = 6; results.push(same === defaults);',
  ),
  'a write to that result at once': equal('Object.assign(defaults, { scale: 5 }).extra = 2;'),
  'a new prototype': warned('Object.setPrototypeOf(defaults, { toJSON() { return 7; } });'),

  'a helper that is given two objects': equal(
    'const f = (it: any) => { it.offset = 5; }; f(defaults); f(defaults.nested);',
  ),
  'a loop over two built-ins': equal(
    'for (const type of [Map, Set]) (type.prototype as any).five§ = () => 5;',
    '(new Set() as any).five§?.()',
  ),
  'a choice of global objects': equal(
    "const root: any = typeof self !== 'undefined' ? self : globalThis; root.five§ = 5;",
    '(globalThis as any).five§',
  ),
  "a field that holds an export's member": equal(
    'class A { held§ = all.defaults; go() { this.held§.scale = 5; } } new A().go();',
  ),
  'an array pattern': equal('const [first] = [defaults]; first.scale = 5;'),
  'a shallow copy': equal('const copy = { ...defaults }; copy.scale = 4; copy.nested.offset = 5;'),
  'a deep merge': equal(
    `function merge(to: any, from: any) {
      for (const key in from) typeof from[key] === 'object' ? merge(to[key], from[key]) : (to[key] = from[key]);
    }
    merge({ own: {} }, { own: { a: 1 } }); merge(defaults, { nested: { offset: 5 } });`,
  ),
  'a loop over entries': equal('for (const [, it] of Object.entries(defaults) as any) if (it.push) it.push(4);'),

  'a method that has the name of a member which holds an export': equal(
    `class Own { n = 1; run§() { results.push(this.n); } } new Own().run§();
    const holder = { run§: configure }; holder.run§(${FIVE});`,
  ),
  'the same with getters, each of which runs once': equal(
    `let runs = 0; class Own { n = 1; get run§() { runs++; return function (this: any) { results.push(this.n); }; } }
    const holder = { get run§() { runs++; return configure; } };
    new Own().run§(); holder.run§(${FIVE}); results.push(runs);`,
  ),
  'the same with private names': equal(
    `class A { #f = configure; go() { this.#f(${FIVE}); } } new A().go();
    class B { n = 1; #f() { results.push(this.n); } go() { this.#f(); } } new B().go();`,
  ),
  'an optional chain': equal(
    `const [none, some]: any[] = [undefined, { a: { held§: all } }];
    none?.a.held§.configure({ precision: 2 }); some?.a.held§.configure(${FIVE});`,
  ),
  'a call within an optional chain': warned(
    `const [none, some]: any[] = [undefined, { get§() { return all; } }];
    none?.get§().configure({ precision: 2 }); some?.get§().configure(${FIVE});`,
  ),

  'the order of keys after one is written again': equal('const it: any = defaults; it.a = 1; it.b = 1; it.a = 2;'),
  'an object that is put back': equal(
    `${SAVE} defaults.nested = { offset: 2 }; SHIP defaults.nested = old; old.offset = 5;`,
  ),
  'the same, where its successor got the same write': equal(
    `${SAVE} old.offset = 5; defaults.nested = { offset: 2 }; defaults.nested.offset = 7; defaults.nested = old;`,
  ),
  'a list that is put back': equal(
    'const old = defaults.list; old.push(1); defaults.list = [9]; defaults.list.push(8); SHIP defaults.list = old;',
  ),
  'an object under a second key': equal('const it: any = defaults; it.other = it.nested; it.other.offset = 5;'),
  'a module that source must load after a setting': {
    ...equal("configure({ locale: 'fr' }); SHIP configure({ locale: 'it' }); require('gauge§/german');"),
    way: 'toSource',
  },
  'an object that source puts back': warned(
    `${SAVE} defaults.nested = { offset: 2 }; SHIP defaults.nested = old;`,
    'toSource',
  ),
};
