'use strict';

var _enclose = require('enclose-ts/marks');
var threads = require('enclose-ts/threads');
var node_path = require('node:path');
var encloseTs = require('enclose-ts');
var shout = require('shout');
var node_worker_threads = require('node:worker_threads');

function _interopNamespaceDefault(e) {
  var n = Object.create(null);
  if (e) {
    Object.keys(e).forEach(function (k) {
      if (k !== 'default') {
        var d = Object.getOwnPropertyDescriptor(e, k);
        Object.defineProperty(n, k, d.get ? d : {
          enumerable: true,
          get: function () { return e[k]; }
        });
      }
    });
  }
  n.default = e;
  return Object.freeze(n);
}

var _enclose__namespace = /*#__PURE__*/_interopNamespaceDefault(_enclose);

_enclose__namespace.fn(describeData, `{"v":1,"at":"src/data.ts:33:1","label":"describeData","form":"function","code":"function (data) {\\n    Reflect.get(data.tracking.buffer, 'resize').call(data.tracking.buffer, 5);\\n    const [symbol, iterator, abs, json] = data.references;\\n    return {\\n        ring: [data.ring.name, data.ring.next === data.ring],\\n        primitives: data.primitives.map((it) => \`\${typeof it} \${Object.is(it, -0) ? '-0' : escape(String(it))}\`),\\n        rows: [data.rows.length, data.rows[200], [...data.map.get(data.rows[0])]],\\n        sparse: [data.sparse.length, Object.keys(data.sparse)],\\n        frozen: [Object.isFrozen(data.frozen), data.frozen.a],\\n        bare: [Object.getPrototypeOf(data.bare), data.bare.b],\\n        objects: [data.date.toISOString(), String(data.pattern), typeof data.boxed, data.boxed.valueOf()],\\n        errors: [data.error instanceof RangeError, String(data.error), data.error.cause, data.abort.name, data.abort.code],\\n        urls: [data.url.href, data.ownQuery === data.url.searchParams, data.query.get('c')],\\n        binary: [data.words.length, data.view.getUint8(0), data.view.buffer === data.words.buffer, data.tracking.length],\\n        text: [Buffer.isBuffer(data.text), data.text.toString()],\\n        references: [symbol === Symbol.for('a'), iterator === Symbol.iterator, abs === Math.abs, json === JSON],\\n    };\\n}","captures":[]}`);
function createData() {
  const ring = { name: "ring" };
  ring.next = ring;
  const url = new URL("https://a.example/?b=1");
  const buffer = new Uint8Array([1, 0, 2, 0]).buffer;
  const growing = Reflect.construct(ArrayBuffer, [2, { maxByteLength: 8 }]);
  const row = { id: 1, name: "first" };
  return {
    ring,
    primitives: [void 0, null, true, false, -0, NaN, 3, 300, -7, 0.5, -(1n << 70n), "ascii", "\xE9", "\uD800"],
    rows: [row, ...Array.from({ length: 200 }, (_, id) => ({ id, name: `row ${id}` }))],
    map: /* @__PURE__ */ new Map([[row, /* @__PURE__ */ new Set(["a"])]]),
    sparse: Object.assign([], { 2: "last" }),
    frozen: Object.freeze({ a: 1 }),
    bare: Object.assign(/* @__PURE__ */ Object.create(null), { b: 2 }),
    date: /* @__PURE__ */ new Date(864e5),
    pattern: /a+/gi,
    boxed: new Number(1),
    error: Object.assign(new RangeError("far", { cause: "near" }), { stack: "RangeError: far" }),
    abort: Object.assign(new DOMException("gone", "AbortError"), { stack: "AbortError: gone" }),
    url,
    ownQuery: url.searchParams,
    query: new URLSearchParams("c=d"),
    words: new Uint16Array(buffer),
    view: new DataView(buffer, 2),
    tracking: new Uint8Array(growing),
    text: Buffer.from("hi"),
    references: [/* @__PURE__ */ Symbol.for("a"), Symbol.iterator, Math.abs, JSON]
  };
}
function describeData(data) {
  Reflect.get(data.tracking.buffer, "resize").call(data.tracking.buffer, 5);
  const [symbol, iterator, abs, json] = data.references;
  return {
    ring: [data.ring.name, data.ring.next === data.ring],
    primitives: data.primitives.map((it) => `${typeof it} ${Object.is(it, -0) ? "-0" : escape(String(it))}`),
    rows: [data.rows.length, data.rows[200], [...data.map.get(data.rows[0])]],
    sparse: [data.sparse.length, Object.keys(data.sparse)],
    frozen: [Object.isFrozen(data.frozen), data.frozen.a],
    bare: [Object.getPrototypeOf(data.bare), data.bare.b],
    objects: [data.date.toISOString(), String(data.pattern), typeof data.boxed, data.boxed.valueOf()],
    errors: [data.error instanceof RangeError, String(data.error), data.error.cause, data.abort.name, data.abort.code],
    urls: [data.url.href, data.ownQuery === data.url.searchParams, data.query.get("c")],
    binary: [data.words.length, data.view.getUint8(0), data.view.buffer === data.words.buffer, data.tracking.length],
    text: [Buffer.isBuffer(data.text), data.text.toString()],
    references: [symbol === /* @__PURE__ */ Symbol.for("a"), iterator === Symbol.iterator, abs === Math.abs, json === JSON]
  };
}

var _enclose_fields_found;
function _enclose_fields() {
  if (_enclose_fields_found >= 0) return _enclose_fields_found;
  let found = 0;
  class Base {
    set inherited(value) {
      found = value;
    }
  }
  class Probe extends Base {
    constructor(parameter = 2) {
      super();
      this.parameter = parameter;
    }
    parameter;
    empty;
    field = 1;
    inherited = 1;
  }
  const probe = new Probe(), values = [];
  for (const key in probe) values.push(probe[key]);
  if (values[0] === void 0 || values[1] === void 0 && values[0] === 2) found += 2;
  if (values[0] === 2) found += 4;
  return _enclose_fields_found = found;
}
class Amount {
  static {
    _enclose__namespace.type(this, `{"v":1,"id":"src/money.ts:1:1","at":"src/money.ts:1:1","label":"Amount","members":[{"key":"describe","at":"src/money.ts:2:3","label":"Amount.describe","form":"method","code":"_() {\\n    return 'amount';\\n}","captures":[]}],"construct":{"at":"src/money.ts:1:1","label":"Amount","form":"class","code":"class {\\n}","captures":[]}}`);
  }
  describe() {
    return "amount";
  }
}
class Money extends Amount {
  static {
    _enclose__namespace.type(this, '{"v":1,"id":"src/money.ts:7:1","at":"src/money.ts:7:1","label":"Money","members":[{"key":"#euros","private":true,"at":"src/money.ts:17:3","label":"Money.#euros","form":"get","code":"get _() {\\n    return this.#cents / 100;\\n}","captures":[],"this":{"members":[["#cents",{"whole":true},"src/money.ts:7:1"]]},"within":{"classId":"src/money.ts:7:1","privateNames":true}},{"key":"#times","private":true,"at":"src/money.ts:21:3","label":"Money.#times","form":"method","code":"_(factor) {\\n    return this.#cents * factor;\\n}","captures":[],"this":{"members":[["#cents",{"whole":true},"src/money.ts:7:1"]]},"within":{"classId":"src/money.ts:7:1","privateNames":true}},{"key":"multiples","at":"src/money.ts:25:3","label":"Money.multiples","form":"method","code":"_() {\\n    return [1, 2].map(this.#times, this);\\n}","captures":[],"this":{"whole":true,"members":[["#times",{"whole":true},"src/money.ts:7:1"]]},"within":{"classId":"src/money.ts:7:1","privateNames":true}},{"key":"describe","at":"src/money.ts:29:3","label":"Money.describe","form":"method","code":"_() {\\n    return `${super.describe()} ${this.#euros}, ${Money.#made > 0 ? \'counted\' : \'not counted\'}`;\\n}","captures":[{"name":"Money","kind":"value","usage":{"members":[["#made",{"whole":true},"src/money.ts:7:1"]]},"late":true}],"this":{"members":[["#euros",{"whole":true},"src/money.ts:7:1"]]},"super":{"members":[["describe",{"call":true}]]},"within":{"classId":"src/money.ts:7:1","privateNames":true}}],"construct":{"at":"src/money.ts:7:1","label":"Money","form":"class","code":"class extends $enclose_parent {\\n    #$enclose_0 = $enclose_brand(this);\\n    constructor(cents) {\\n        super();\\n        this.#cents = cents;\\n        Money.#made++;\\n    }\\n}","captures":[{"name":"Money","kind":"value","usage":{"members":[["#made",{"whole":true,"write":"also"},"src/money.ts:7:1"]]},"late":true}],"within":{"classId":"src/money.ts:7:1","privateNames":true}},"derived":true,"privateNames":[{"name":"#made","kind":"field","static":true},{"name":"#cents","kind":"field"},{"name":"#euros","kind":"accessor"},{"name":"#times","kind":"method"}]}', () => ({ Money: [() => Money], "#made": (object) => object.#made, "#cents": (object) => object.#cents, "#": (object) => #cents in object }));
  }
  static #made = 0;
  #cents;
  constructor(cents) {
    super();
    this.#cents = cents;
    Money.#made++;
  }
  get #euros() {
    return this.#cents / 100;
  }
  #times(factor) {
    return this.#cents * factor;
  }
  multiples() {
    return [1, 2].map(_enclose__namespace.privateMethod(this.#times, Money, "src/money.ts:7:1", "#times", true), this);
  }
  describe() {
    return `${super.describe()} ${this.#euros}, ${Money.#made > 0 ? "counted" : "not counted"}`;
  }
}
class Point {
  constructor(x, y) {
    this.x = x;
    this.y = y;
  }
  x;
  y;
  static {
    _enclose__namespace.type(this, ['{"v":1,"id":"src/money.ts:34:1","at":"src/money.ts:34:1","label":"Point","members":[{"key":"norm","at":"src/money.ts:40:3","label":"Point.norm","form":"method","code":"_() {\\n    return Math.hypot(this.x, this.y);\\n}","captures":[],"this":{"members":[["x",{"whole":true}],["y",{"whole":true}]]}}],"construct":{"at":"src/money.ts:34:1","label":"Point","form":"class","code":"class {\\n    constructor(x, y) {\\n        this.x = x;\\n        this.y = y;\\n    }\\n}","captures":[]}}', '{"v":1,"id":"src/money.ts:34:1","at":"src/money.ts:34:1","label":"Point","members":[{"key":"norm","at":"src/money.ts:40:3","label":"Point.norm","form":"method","code":"_() {\\n    return Math.hypot(this.x, this.y);\\n}","captures":[],"this":{"members":[["x",{"whole":true}],["y",{"whole":true}]]}}],"construct":{"at":"src/money.ts:34:1","label":"Point","form":"class","code":"class {\\n    x;\\n    y;\\n    constructor(x, y) {\\n        this.x = x;\\n        this.y = y;\\n    }\\n}","captures":[]}}'][[0, 0, 0, 0, 0, 0, 1, 0][_enclose_fields()]]);
  }
  norm() {
    return Math.hypot(this.x, this.y);
  }
}

var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __decorateClass = (decorators, target, key, kind) => {
  var result = __getOwnPropDesc(target, key) ;
  for (var i = decorators.length - 1, decorator; i >= 0; i--)
    if (decorator = decorators[i])
      result = (decorator(target, key, result) ) || result;
  if (result) __defProp(target, key, result);
  return result;
};
_enclose__namespace.imported(() => shout.shout, "shout", "shout");
_enclose__namespace.fn(scale, '{"v":1,"at":"src/cases.ts:45:1","label":"scale","form":"function","code":"function (n) {\\n    return this.factor * n;\\n}","captures":[],"this":{"members":[["factor",{"whole":true}]]}}');
_enclose__namespace.fn(countTo, '{"v":1,"at":"src/cases.ts:49:1","label":"countTo","form":"function","code":"function* (end) {\\n    for (let n = 1; n <= end; n++)\\n        yield n;\\n}","coroutine":true,"captures":[]}');
class Rotator {
  constructor(by, tag) {
    this.by = by;
    this.tag = tag;
  }
  by;
  tag;
  static {
    _enclose__namespace.type(this, '{"v":1,"id":"src/cases.ts:9:1","at":"src/cases.ts:9:1","label":"Rotator","members":[{"key":"rotate","at":"src/cases.ts:17:3","label":"Rotator.rotate","form":"method","code":"_(word) {\\n    return word.slice(this.by) + word.slice(0, this.by);\\n}","captures":[],"this":{"members":[["by",{"whole":true}]]}}]}');
  }
  log = process.stdout;
  rotate(word) {
    return word.slice(this.by) + word.slice(0, this.by);
  }
  run(ship, words) {
    return ship("fields", _enclose__namespace.closure(() => words.map((word) => this.tag + this.rotate(word)), '{"v":1,"at":"src/cases.ts:22:27","label":"Rotator.run","form":"arrow","code":"() => words.map((word) => this.tag + this.rotate(word))","captures":[{"name":"words","kind":"value","usage":{"members":[["map",{"call":true}]]}}],"this":{"members":[["tag",{"whole":true}],["rotate",{"call":true}]]},"fields":[{"key":"tag","name":"tag","spans":[[26,34]]}]}', () => ({ this: this, words }), () => {
      const tag = this.tag;
      return [tag];
    }));
  }
}
function unchanged(_target, _key, descriptor) {
  return descriptor;
}
class Greeter {
  static {
    _enclose__namespace.type(this, '{"v":1,"id":"src/cases.ts:30:1","at":"src/cases.ts:30:1","label":"Greeter","members":[{"key":"greet","decorated":true,"at":"src/cases.ts:33:3","label":"Greeter.greet","form":"method","code":"_(name) {\\n    return `${this.greeting} ${name}`;\\n}","captures":[],"this":{"members":[["greeting",{"whole":true}]]}}]}');
  }
  greeting = "hello";
  greet(name) {
    return `${this.greeting} ${name}`;
  }
}
__decorateClass([
  _enclose__namespace.decorator(unchanged, "src/cases.ts:30:1", 0)
], Greeter.prototype, "greet");
encloseTs.codec(
  shout.Meter,
  (meter) => meter.length(),
  _enclose__namespace.fn((length) => new shout.Meter(length), '{"v":1,"at":"src/cases.ts:42:3","label":"anonymous","form":"arrow","code":"length => new Meter(length)","captures":[{"name":"Meter","kind":"import","module":"shout","export":"Meter"}]}', () => ({ Meter: [() => shout.Meter] }))
);
function scale(n) {
  return this.factor * n;
}
function* countTo(end) {
  for (let n = 1; n <= end; n++) yield n;
}
const table = encloseTs.perWorker(_enclose__namespace.fn(() => ({ squares: [0, 1, 4] }), '{"v":1,"at":"src/cases.ts:53:25","label":"anonymous","form":"arrow","code":"() => ({ squares: [0, 1, 4] })","captures":[]}'));
const halve = encloseTs.enclose(_enclose__namespace.fn((n) => n / 2, '{"v":1,"at":"src/cases.ts:54:23","label":"anonymous","form":"arrow","code":"n => n / 2","captures":[]}'));
async function runCases(ship) {
  await new Rotator(1, ">").run(ship, ["abc", "de"]);
  const data = createData();
  await ship("data", _enclose__namespace.fn(() => describeData(data), '{"v":1,"at":"src/cases.ts:60:22","label":"runCases","form":"arrow","code":"() => describeData(data)","captures":[{"name":"describeData","kind":"value","usage":{"call":true},"late":true,"certain":true},{"name":"data","kind":"value","usage":{"whole":true}}]}', () => ({ describeData: [() => describeData], data })));
  const prices = [new Money(250)];
  await ship("classes", _enclose__namespace.fn(() => ({
    prices: [...prices, new Money(5)].map((it) => [it instanceof Amount, it.describe(), it.multiples()]),
    norm: new Point(3, 4).norm()
  }), '{"v":1,"at":"src/cases.ts:63:25","label":"runCases","form":"arrow","code":"() => ({\\n    prices: [...prices, new Money(5)].map((it) => [it instanceof Amount, it.describe(), it.multiples()]),\\n    norm: new Point(3, 4).norm(),\\n})","captures":[{"name":"prices","kind":"value","usage":{"whole":true}},{"name":"Money","kind":"value","usage":{"construct":true},"late":true,"certain":true},{"name":"Amount","kind":"value","usage":{"instanceOf":true},"late":true},{"name":"Point","kind":"value","usage":{"construct":true},"late":true,"certain":true}]}', () => ({ prices, Money: [() => Money], Amount: [() => Amount], Point: [() => Point] })));
  const greeter = new Greeter();
  await ship("decorated", _enclose__namespace.fn(() => greeter.greet("you"), `{"v":1,"at":"src/cases.ts:69:27","label":"runCases","form":"arrow","code":"() => greeter.greet('you')","captures":[{"name":"greeter","kind":"value","usage":{"members":[["greet",{"call":true}]]}}]}`, () => ({ greeter })));
  let count = 0;
  const increment = _enclose__namespace.fn({ increment: () => ++count }.increment, '{"v":1,"at":"src/cases.ts:72:21","label":"runCases.increment","form":"arrow","code":"() => ++count.value","captures":[{"name":"count","kind":"shared","usage":{"whole":true,"write":"also"}}]}', () => ({ count: [() => count, (value) => {
    count = value;
  }] }));
  const triple = _enclose__namespace.bindable(scale).bind({ factor: 3 });
  await ship("functions", _enclose__namespace.fn(() => [increment(), increment(), count, triple(halve(4)), triple.name, [...countTo(3)]], '{"v":1,"at":"src/cases.ts:74:27","label":"runCases","form":"arrow","code":"() => [increment(), increment(), count.value, triple(halve(4)), triple.name, [...countTo(3)]]","captures":[{"name":"increment","kind":"value","usage":{"call":true}},{"name":"count","kind":"shared","usage":{"whole":true}},{"name":"triple","kind":"value","usage":{"call":true,"members":[["name",{"whole":true}]]}},{"name":"halve","kind":"value","usage":{"call":true},"late":true,"certain":true},{"name":"countTo","kind":"value","usage":{"call":true}}]}', () => ({ increment, count: [() => count], triple, halve: [() => halve], countTo })));
  const key = ["dou", "ble"].join("");
  const extra = { unit: "cm" };
  const literal = _enclose__namespace.object({
    size: 4,
    get area() {
      return this.size ** 2;
    },
    [_enclose__namespace.key(key, "src/cases.ts:83:5")](n) {
      return 2 * n;
    },
    [_enclose__namespace.key(`${key}d`, "src/cases.ts:86:18")]: _enclose__namespace.fn(_enclose__namespace.named((n) => 4 * n, "src/cases.ts:86:18"), '{"v":1,"at":"src/cases.ts:86:18","label":"runCases.literal","form":"arrow","code":"n => 4 * n","captures":[]}'),
    ..._enclose__namespace.foreign(extra)
  }, '{"v":1,"members":[{"key":"area","at":"src/cases.ts:80:5","label":"runCases.literal.area","form":"get","code":"get _() {\\n    return this.size ** 2;\\n}","captures":[],"this":{"members":[["size",{"whole":true}]]}},{"at":"src/cases.ts:83:5","label":"runCases.literal.[key]","form":"method","code":"_(n) {\\n    return 2 * n;\\n}","captures":[]}]}');
  await ship("literals", _enclose__namespace.fn(() => {
    const members = literal;
    return [Object.keys(literal), literal.area, members[key](1), members[`${key}d`](1), members[`${key}d`].name];
  }, '{"v":1,"at":"src/cases.ts:89:26","label":"runCases","form":"arrow","code":"() => {\\n    const members = literal;\\n    return [Object.keys(literal), literal.area, members[key](1), members[`${key}d`](1), members[`${key}d`].name];\\n}","captures":[{"name":"literal","kind":"value","usage":{"whole":true,"members":[["area",{"whole":true}]]}},{"name":"key","kind":"value","usage":{"whole":true}}]}', () => ({ literal, key })));
  const helpers = { shout: shout.shout, platform: _enclose__namespace.required(require("node:os"), "node:os").platform };
  await ship("imports", _enclose__namespace.fn(async () => [
    shout.shout("named"),
    helpers.shout("held"),
    typeof helpers.platform(),
    node_path.posix.basename("a/b"),
    (await import('node:querystring')).escape("a b"),
    require("node:util").format("%d", 7)
  ], `{"v":1,"at":"src/cases.ts:95:25","label":"runCases","form":"arrow","code":"async () => [\\n    shout('named'),\\n    helpers.shout('held'),\\n    typeof helpers.platform(),\\n    posix.basename('a/b'),\\n    (await import$('node:querystring')).escape('a b'),\\n    require('node:util').format('%d', 7),\\n]","coroutine":true,"captures":[{"name":"shout","kind":"import","module":"shout","export":"shout"},{"name":"helpers","kind":"value","usage":{"members":[["shout",{"call":true}],["platform",{"call":true}]]}},{"name":"posix","kind":"import","module":"node:path","export":"posix"},{"name":"import$","kind":"dynamic-import"},{"name":"require","kind":"require"}]}`, () => ({ shout: [() => shout.shout], helpers, posix: [() => node_path.posix] })));
  const meter = new shout.Meter(12);
  await ship("codec", _enclose__namespace.fn(() => [meter instanceof shout.Meter, meter.length()], '{"v":1,"at":"src/cases.ts:105:23","label":"runCases","form":"arrow","code":"() => [meter instanceof Meter, meter.length()]","captures":[{"name":"meter","kind":"value","usage":{"whole":true,"members":[["length",{"call":true}]]}},{"name":"Meter","kind":"import","module":"shout","export":"Meter"}]}', () => ({ meter, Meter: [() => shout.Meter] })));
  await ship("per-worker", _enclose__namespace.fn(() => [table.get().squares, table.get() === table.get()], '{"v":1,"at":"src/cases.ts:107:28","label":"runCases","form":"arrow","code":"() => [table.get().squares, table.get() === table.get()]","captures":[{"name":"table","kind":"value","usage":{"members":[["get",{"call":true}]]},"late":true,"certain":true}]}', () => ({ table: [() => table] })));
}

function evaluate(fn) {
  const worker = new node_worker_threads.Worker(`require('node:worker_threads').parentPort.postMessage((${String(fn)})())`, { eval: true });
  return new Promise((resolve, reject) => worker.once("message", resolve).once("error", reject));
}

async function main() {
  const pool = threads.createPool({ threads: 1 });
  const results = {};
  await runCases(async (name, fn) => void (results[name] = await pool.run(fn)));
  const step = 3;
  const points = await pool.map([1, 2], _enclose__namespace.fn((n) => new Point(n * step, n * 4), '{"v":1,"at":"src/main.ts:13:41","label":"main","form":"arrow","code":"n => new Point(n * step, n * 4)","captures":[{"name":"Point","kind":"value","usage":{"construct":true},"late":true,"certain":true},{"name":"step","kind":"value","usage":{"whole":true}}]}', () => ({ Point: [() => Point], step })));
  results.map = points.map((point) => [point instanceof Point, point.norm()]);
  results.source = await evaluate(_enclose__namespace.source(_enclose__namespace.fn(() => new Point(step, 4).norm(), '{"v":1,"at":"src/main.ts:15:35","label":"main","form":"arrow","code":"() => new Point(step, 4).norm()","captures":[{"name":"Point","kind":"value","usage":{"construct":true},"late":true,"certain":true},{"name":"step","kind":"value","usage":{"whole":true}}]}', () => ({ Point: [() => Point], step }))));
  await pool.close();
  console.log(JSON.stringify(results));
}
void main();
