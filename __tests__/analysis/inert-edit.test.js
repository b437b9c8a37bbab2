const { isInertEdit } = require('../../dist/src/analysis/program/inert-edit');

/** `«a→b»` marks the edit. */
const judge = (code) => isInertEdit('/a.ts', code.replace(/«(.*?)→.*?»/gs, '$1'), code.replace(/«.*?→(.*?)»/gs, '$1'));

test.each([
  'const f = (x) => x * «2→300»;',
  'const f = (x) => x «<→>=» -«1→2»;',
  'function f(x) { const y = x «-→/» «1→2»; }',
  'const f = (x) => "«a→b»" + x;',
  'function f(x) { throw new Error(`«no→bad» ${x}`); }',
  'const f = () => console.log("«a→b»");',
  '«→// A remark.\n»const a = «→\n  »1;',
  '/** «One→Two». */ function f() {}',
])('%j is inert', (code) => expect(judge(code)).toBe(true));

test.each([
  'const f = (x) => x.«a→b» * 2;',
  'const f = (x) => x «+→-» 2;',
  'const f = (x) => x === «1→2»;',
  'const f = (x) => x[«0→1»];',
  'const f = (x) => x["«get→set»" + name];',
  'const f = (x) => g("«a→b»");',
  'const f = (console) => console.log("«a→b»");',
  'const f = (x) => x + «1→"1"»;',
  'const f = (x) => import("./«a→b»/" + x);',
  'const f = (x) => "«a→document.body»" + x;',
  'function f() { const key = "«a→b»" + "c"; return `${key}`; }',
  'function f() { enum E { A = 1 + «1→2» } }',
  'export const a = 1 + «1→2»;',
  '«const→let» a = 1;',
  'function f() { return«→\n» 1; }',
  '«→// enclose-ignore lost-write\n»f();',
  '/** @type {«A→B»} */ let a;',
  'const f = (x) => (x * «2→3»;',
])('%j is not', (code) => expect(judge(code)).toBe(false));
