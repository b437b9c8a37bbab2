"use strict";

const _enclose = require("enclose-ts/marks");
Object.defineProperty(exports, "__esModule", {
  value: true
});
exports.runCases = runCases;
var _nodePath = require("node:path");
var _encloseTs = require("enclose-ts");
var _shout = require("shout");
var _data = require("./data");
var _money = require("./money");
var _dec, _class;
var cache;
function _interopRequireWildcard(e, t) { if (!t && e && e.__esModule) return e; var r, c, a = Object.defineProperty, n = { __proto__: null, default: e }; if (Object(e) !== e) return n; if (cache || "function" != typeof WeakMap || (cache = new WeakMap()), cache) { if (cache.has(e)) return cache.get(e); cache.set(e, n); } for (c in e) "default" !== c && {}.hasOwnProperty.call(e, c) && ((r = a && Object.getOwnPropertyDescriptor(e, c)) && (r.get || r.set) ? a(n, c, r) : n[c] = e[c]); return n; }
function _applyDecoratedDescriptor(i, e, r, n, l) { var a = {}; return Object.keys(n).forEach(function (i) { a[i] = n[i]; }), a.enumerable = !!a.enumerable, a.configurable = !!a.configurable, ("value" in a || a.initializer) && (a.writable = !0), a = r.slice().reverse().reduce(function (r, n) { return n(i, e, r) || r; }, a), l && void 0 !== a.initializer && (a.value = a.initializer ? a.initializer.call(l) : void 0, a.initializer = void 0), void 0 === a.initializer ? (Object.defineProperty(i, e, a), null) : a; }
_enclose.imported(() => _shout.shout, "shout", "shout");
_enclose.fn(scale, '{"v":1,"at":"src/cases.ts:45:1","label":"scale","form":"function","code":"function (n) {\\n    return this.factor * n;\\n}","captures":[],"this":{"members":[["factor",{"whole":true}]]}}');
_enclose.fn(countTo, '{"v":1,"at":"src/cases.ts:49:1","label":"countTo","form":"function","code":"function* (end) {\\n    for (let n = 1; n <= end; n++)\\n        yield n;\\n}","coroutine":true,"captures":[]}');
class Rotator {
  static {
    _enclose.type(this, '{"v":1,"id":"src/cases.ts:9:1","at":"src/cases.ts:9:1","label":"Rotator","members":[{"key":"rotate","at":"src/cases.ts:17:3","label":"Rotator.rotate","form":"method","code":"_(word) {\\n    return word.slice(this.by) + word.slice(0, this.by);\\n}","captures":[],"this":{"members":[["by",{"whole":true}]]}}]}');
  }
  log = process.stdout;
  constructor(by, tag) {
    this.by = by;
    this.tag = tag;
  }
  rotate(word) {
    return word.slice(this.by) + word.slice(0, this.by);
  }
  run(ship, words) {
    return ship('fields', _enclose.closure(() => words.map(word => this.tag + this.rotate(word)), '{"v":1,"at":"src/cases.ts:22:27","label":"Rotator.run","form":"arrow","code":"() => words.map((word) => this.tag + this.rotate(word))","captures":[{"name":"words","kind":"value","usage":{"members":[["map",{"call":true}]]}}],"this":{"members":[["tag",{"whole":true}],["rotate",{"call":true}]]},"fields":[{"key":"tag","name":"tag","spans":[[26,34]]}]}', () => ({
      this: this,
      words: words
    }), () => {
      const tag = this.tag;
      return [tag];
    }));
  }
}
function unchanged(_target, _key, descriptor) {
  return descriptor;
}
let Greeter = (_dec = _enclose.decorator(unchanged, "src/cases.ts:30:1", 0), _class = class Greeter {
  static {
    _enclose.type(this, '{"v":1,"id":"src/cases.ts:30:1","at":"src/cases.ts:30:1","label":"Greeter","members":[{"key":"greet","decorated":true,"at":"src/cases.ts:33:3","label":"Greeter.greet","form":"method","code":"_(name) {\\n    return `${this.greeting} ${name}`;\\n}","captures":[],"this":{"members":[["greeting",{"whole":true}]]}}]}');
  }
  greeting = 'hello';
  greet(name) {
    return `${this.greeting} ${name}`;
  }
}, _applyDecoratedDescriptor(_class.prototype, "greet", [_dec], Object.getOwnPropertyDescriptor(_class.prototype, "greet"), _class.prototype), _class);
(0, _encloseTs.codec)(_shout.Meter, meter => meter.length(), _enclose.fn(length => new _shout.Meter(length), '{"v":1,"at":"src/cases.ts:42:3","label":"anonymous","form":"arrow","code":"length => new Meter(length)","captures":[{"name":"Meter","kind":"import","module":"shout","export":"Meter"}]}', () => ({
  Meter: [() => _shout.Meter]
})));
function scale(n) {
  return this.factor * n;
}
function* countTo(end) {
  for (let n = 1; n <= end; n++) yield n;
}
const table = (0, _encloseTs.perWorker)(_enclose.fn(() => ({
  squares: [0, 1, 4]
}), '{"v":1,"at":"src/cases.ts:53:25","label":"anonymous","form":"arrow","code":"() => ({ squares: [0, 1, 4] })","captures":[]}'));
const halve = (0, _encloseTs.enclose)(_enclose.fn(n => n / 2, '{"v":1,"at":"src/cases.ts:54:23","label":"anonymous","form":"arrow","code":"n => n / 2","captures":[]}'));
async function runCases(ship) {
  await new Rotator(1, '>').run(ship, ['abc', 'de']);
  const data = (0, _data.createData)();
  await ship('data', _enclose.fn(() => (0, _data.describeData)(data), '{"v":1,"at":"src/cases.ts:60:22","label":"runCases","form":"arrow","code":"() => describeData(data)","captures":[{"name":"describeData","kind":"value","usage":{"call":true},"late":true,"certain":true},{"name":"data","kind":"value","usage":{"whole":true}}]}', () => ({
    describeData: [() => _data.describeData],
    data: data
  })));
  const prices = [new _money.Money(250)];
  await ship('classes', _enclose.fn(() => ({
    prices: [...prices, new _money.Money(5)].map(it => [it instanceof _money.Amount, it.describe(), it.multiples()]),
    norm: new _money.Point(3, 4).norm()
  }), '{"v":1,"at":"src/cases.ts:63:25","label":"runCases","form":"arrow","code":"() => ({\\n    prices: [...prices, new Money(5)].map((it) => [it instanceof Amount, it.describe(), it.multiples()]),\\n    norm: new Point(3, 4).norm(),\\n})","captures":[{"name":"prices","kind":"value","usage":{"whole":true}},{"name":"Money","kind":"value","usage":{"construct":true},"late":true,"certain":true},{"name":"Amount","kind":"value","usage":{"instanceOf":true},"late":true},{"name":"Point","kind":"value","usage":{"construct":true},"late":true,"certain":true}]}', () => ({
    prices: prices,
    Money: [() => _money.Money],
    Amount: [() => _money.Amount],
    Point: [() => _money.Point]
  })));
  const greeter = new Greeter();
  await ship('decorated', _enclose.fn(() => greeter.greet('you'), '{"v":1,"at":"src/cases.ts:69:27","label":"runCases","form":"arrow","code":"() => greeter.greet(\'you\')","captures":[{"name":"greeter","kind":"value","usage":{"members":[["greet",{"call":true}]]}}]}', () => ({
    greeter: greeter
  })));
  let count = 0;
  const increment = _enclose.fn({
    increment: () => ++count
  }.increment, '{"v":1,"at":"src/cases.ts:72:21","label":"runCases.increment","form":"arrow","code":"() => ++count.value","captures":[{"name":"count","kind":"shared","usage":{"whole":true,"write":"also"}}]}', () => ({
    count: [() => count, value => {
      count = value;
    }]
  }));
  const triple = _enclose.bindable(scale).bind({
    factor: 3
  });
  await ship('functions', _enclose.fn(() => [increment(), increment(), count, triple(halve(4)), triple.name, [...countTo(3)]], '{"v":1,"at":"src/cases.ts:74:27","label":"runCases","form":"arrow","code":"() => [increment(), increment(), count.value, triple(halve(4)), triple.name, [...countTo(3)]]","captures":[{"name":"increment","kind":"value","usage":{"call":true}},{"name":"count","kind":"shared","usage":{"whole":true}},{"name":"triple","kind":"value","usage":{"call":true,"members":[["name",{"whole":true}]]}},{"name":"halve","kind":"value","usage":{"call":true},"late":true,"certain":true},{"name":"countTo","kind":"value","usage":{"call":true}}]}', () => ({
    increment: increment,
    count: [() => count],
    triple: triple,
    halve: [() => halve],
    countTo: countTo
  })));
  const key = ['dou', 'ble'].join('');
  const extra = {
    unit: 'cm'
  };
  const literal = _enclose.object({
    size: 4,
    get area() {
      return this.size ** 2;
    },
    [_enclose.key(key, "src/cases.ts:83:5")](n) {
      return 2 * n;
    },
    [_enclose.key(`${key}d`, "src/cases.ts:86:18")]: _enclose.fn(_enclose.named(n => 4 * n, "src/cases.ts:86:18"), '{"v":1,"at":"src/cases.ts:86:18","label":"runCases.literal","form":"arrow","code":"n => 4 * n","captures":[]}'),
    ..._enclose.foreign(extra)
  }, '{"v":1,"members":[{"key":"area","at":"src/cases.ts:80:5","label":"runCases.literal.area","form":"get","code":"get _() {\\n    return this.size ** 2;\\n}","captures":[],"this":{"members":[["size",{"whole":true}]]}},{"at":"src/cases.ts:83:5","label":"runCases.literal.[key]","form":"method","code":"_(n) {\\n    return 2 * n;\\n}","captures":[]}]}');
  await ship('literals', _enclose.fn(() => {
    const members = literal;
    return [Object.keys(literal), literal.area, members[key](1), members[`${key}d`](1), members[`${key}d`].name];
  }, '{"v":1,"at":"src/cases.ts:89:26","label":"runCases","form":"arrow","code":"() => {\\n    const members = literal;\\n    return [Object.keys(literal), literal.area, members[key](1), members[`${key}d`](1), members[`${key}d`].name];\\n}","captures":[{"name":"literal","kind":"value","usage":{"whole":true,"members":[["area",{"whole":true}]]}},{"name":"key","kind":"value","usage":{"whole":true}}]}', () => ({
    literal: literal,
    key: key
  })));
  const helpers = {
    shout: _shout.shout,
    platform: _enclose.required(require('node:os'), "node:os").platform
  };
  await ship('imports', _enclose.fn(async () => [(0, _shout.shout)('named'), helpers.shout('held'), typeof helpers.platform(), _nodePath.posix.basename('a/b'), (await Promise.resolve().then(() => _interopRequireWildcard(require('node:querystring')))).escape('a b'), require('node:util').format('%d', 7)], '{"v":1,"at":"src/cases.ts:95:25","label":"runCases","form":"arrow","code":"async () => [\\n    shout(\'named\'),\\n    helpers.shout(\'held\'),\\n    typeof helpers.platform(),\\n    posix.basename(\'a/b\'),\\n    (await import$(\'node:querystring\')).escape(\'a b\'),\\n    require(\'node:util\').format(\'%d\', 7),\\n]","coroutine":true,"captures":[{"name":"shout","kind":"import","module":"shout","export":"shout"},{"name":"helpers","kind":"value","usage":{"members":[["shout",{"call":true}],["platform",{"call":true}]]}},{"name":"posix","kind":"import","module":"node:path","export":"posix"},{"name":"import$","kind":"dynamic-import"},{"name":"require","kind":"require"}]}', () => ({
    shout: [() => _shout.shout],
    helpers: helpers,
    posix: [() => _nodePath.posix]
  })));
  const meter = new _shout.Meter(12);
  await ship('codec', _enclose.fn(() => [meter instanceof _shout.Meter, meter.length()], '{"v":1,"at":"src/cases.ts:105:23","label":"runCases","form":"arrow","code":"() => [meter instanceof Meter, meter.length()]","captures":[{"name":"meter","kind":"value","usage":{"whole":true,"members":[["length",{"call":true}]]}},{"name":"Meter","kind":"import","module":"shout","export":"Meter"}]}', () => ({
    meter: meter,
    Meter: [() => _shout.Meter]
  })));
  await ship('per-worker', _enclose.fn(() => [table.get().squares, table.get() === table.get()], '{"v":1,"at":"src/cases.ts:107:28","label":"runCases","form":"arrow","code":"() => [table.get().squares, table.get() === table.get()]","captures":[{"name":"table","kind":"value","usage":{"members":[["get",{"call":true}]]},"late":true,"certain":true}]}', () => ({
    table: [() => table]
  })));
}