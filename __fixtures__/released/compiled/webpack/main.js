/******/ (() => { // webpackBootstrap
/******/ 	"use strict";
/******/ 	var __webpack_modules__ = ([
/* 0 */,
/* 1 */
/***/ ((module) => {

module.exports = require("enclose-ts/marks");

/***/ }),
/* 2 */
/***/ ((module) => {

module.exports = require("enclose-ts/threads");

/***/ }),
/* 3 */
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runCases: () => (/* binding */ runCases)
/* harmony export */ });
/* harmony import */ var enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4);
/* harmony import */ var enclose_ts__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5);
/* harmony import */ var shout__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6);
/* harmony import */ var _data__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7);
/* harmony import */ var _money__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9);
var __decorate = (undefined && undefined.__decorate) || function (decorators, target, key, desc) {
    var c = arguments.length, r = c < 3 ? target : desc === null ? desc = Object.getOwnPropertyDescriptor(target, key) : desc, d;
    if (typeof Reflect === "object" && typeof Reflect.decorate === "function") r = Reflect.decorate(decorators, target, key, desc);
    else for (var i = decorators.length - 1; i >= 0; i--) if (d = decorators[i]) r = (c < 3 ? d(r) : c > 3 ? d(target, key, r) : d(target, key)) || r;
    return c > 3 && r && Object.defineProperty(target, key, r), r;
};

enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.imported(() => shout__WEBPACK_IMPORTED_MODULE_3__.shout, "shout", "shout");
enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.fn(scale, '{"v":1,"at":"src/cases.ts:45:1","label":"scale","form":"function","code":"function (n) {\\n    return this.factor * n;\\n}","captures":[],"this":{"members":[["factor",{"whole":true}]]}}');
enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.fn(countTo, '{"v":1,"at":"src/cases.ts:49:1","label":"countTo","form":"function","code":"function* (end) {\\n    for (let n = 1; n <= end; n++)\\n        yield n;\\n}","coroutine":true,"captures":[]}');





class Rotator {
    by;
    tag;
    static { enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.type(this, '{"v":1,"id":"src/cases.ts:9:1","at":"src/cases.ts:9:1","label":"Rotator","members":[{"key":"rotate","at":"src/cases.ts:17:3","label":"Rotator.rotate","form":"method","code":"_(word) {\\n    return word.slice(this.by) + word.slice(0, this.by);\\n}","captures":[],"this":{"members":[["by",{"whole":true}]]}}]}'); }
    log = process.stdout;
    constructor(by, tag) {
        this.by = by;
        this.tag = tag;
    }
    rotate(word) {
        return word.slice(this.by) + word.slice(0, this.by);
    }
    run(ship, words) {
        return ship('fields', enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.closure(() => words.map((word) => this.tag + this.rotate(word)), '{"v":1,"at":"src/cases.ts:22:27","label":"Rotator.run","form":"arrow","code":"() => words.map((word) => this.tag + this.rotate(word))","captures":[{"name":"words","kind":"value","usage":{"members":[["map",{"call":true}]]}}],"this":{"members":[["tag",{"whole":true}],["rotate",{"call":true}]]},"fields":[{"key":"tag","name":"tag","spans":[[26,34]]}]}', () => ({ this: this, words: words }), () => { const tag = this.tag; return [tag]; }));
    }
}
function unchanged(_target, _key, descriptor) {
    return descriptor;
}
class Greeter {
    static { enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.type(this, '{"v":1,"id":"src/cases.ts:30:1","at":"src/cases.ts:30:1","label":"Greeter","members":[{"key":"greet","decorated":true,"at":"src/cases.ts:33:3","label":"Greeter.greet","form":"method","code":"_(name) {\\n    return `${this.greeting} ${name}`;\\n}","captures":[],"this":{"members":[["greeting",{"whole":true}]]}}]}'); }
    greeting = 'hello';
    greet(name) {
        return `${this.greeting} ${name}`;
    }
}
__decorate([
    enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.decorator(unchanged, "src/cases.ts:30:1", 0)
], Greeter.prototype, "greet", null);
(0,enclose_ts__WEBPACK_IMPORTED_MODULE_2__.codec)(shout__WEBPACK_IMPORTED_MODULE_3__.Meter, (meter) => meter.length(), enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.fn((length) => new shout__WEBPACK_IMPORTED_MODULE_3__.Meter(length), '{"v":1,"at":"src/cases.ts:42:3","label":"anonymous","form":"arrow","code":"length => new Meter(length)","captures":[{"name":"Meter","kind":"import","module":"shout","export":"Meter"}]}', () => ({ Meter: [() => shout__WEBPACK_IMPORTED_MODULE_3__.Meter] })));
function scale(n) {
    return this.factor * n;
}
function* countTo(end) {
    for (let n = 1; n <= end; n++)
        yield n;
}
const table = (0,enclose_ts__WEBPACK_IMPORTED_MODULE_2__.perWorker)(enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.fn(() => ({ squares: [0, 1, 4] }), '{"v":1,"at":"src/cases.ts:53:25","label":"anonymous","form":"arrow","code":"() => ({ squares: [0, 1, 4] })","captures":[]}'));
const halve = (0,enclose_ts__WEBPACK_IMPORTED_MODULE_2__.enclose)(enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.fn((n) => n / 2, '{"v":1,"at":"src/cases.ts:54:23","label":"anonymous","form":"arrow","code":"n => n / 2","captures":[]}'));
async function runCases(ship) {
    await new Rotator(1, '>').run(ship, ['abc', 'de']);
    const data = (0,_data__WEBPACK_IMPORTED_MODULE_4__.createData)();
    await ship('data', enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.fn(() => (0,_data__WEBPACK_IMPORTED_MODULE_4__.describeData)(data), '{"v":1,"at":"src/cases.ts:60:22","label":"runCases","form":"arrow","code":"() => describeData(data)","captures":[{"name":"describeData","kind":"value","usage":{"call":true},"late":true,"certain":true},{"name":"data","kind":"value","usage":{"whole":true}}]}', () => ({ describeData: [() => _data__WEBPACK_IMPORTED_MODULE_4__.describeData], data: data })));
    const prices = [new _money__WEBPACK_IMPORTED_MODULE_5__.Money(250)];
    await ship('classes', enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.fn(() => ({
        prices: [...prices, new _money__WEBPACK_IMPORTED_MODULE_5__.Money(5)].map((it) => [it instanceof _money__WEBPACK_IMPORTED_MODULE_5__.Amount, it.describe(), it.multiples()]),
        norm: new _money__WEBPACK_IMPORTED_MODULE_5__.Point(3, 4).norm(),
    }), '{"v":1,"at":"src/cases.ts:63:25","label":"runCases","form":"arrow","code":"() => ({\\n    prices: [...prices, new Money(5)].map((it) => [it instanceof Amount, it.describe(), it.multiples()]),\\n    norm: new Point(3, 4).norm(),\\n})","captures":[{"name":"prices","kind":"value","usage":{"whole":true}},{"name":"Money","kind":"value","usage":{"construct":true},"late":true,"certain":true},{"name":"Amount","kind":"value","usage":{"instanceOf":true},"late":true},{"name":"Point","kind":"value","usage":{"construct":true},"late":true,"certain":true}]}', () => ({ prices: prices, Money: [() => _money__WEBPACK_IMPORTED_MODULE_5__.Money], Amount: [() => _money__WEBPACK_IMPORTED_MODULE_5__.Amount], Point: [() => _money__WEBPACK_IMPORTED_MODULE_5__.Point] })));
    const greeter = new Greeter();
    await ship('decorated', enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.fn(() => greeter.greet('you'), '{"v":1,"at":"src/cases.ts:69:27","label":"runCases","form":"arrow","code":"() => greeter.greet(\'you\')","captures":[{"name":"greeter","kind":"value","usage":{"members":[["greet",{"call":true}]]}}]}', () => ({ greeter: greeter })));
    let count = 0;
    const increment = enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.fn({ increment: () => ++count }.increment, '{"v":1,"at":"src/cases.ts:72:21","label":"runCases.increment","form":"arrow","code":"() => ++count.value","captures":[{"name":"count","kind":"shared","usage":{"whole":true,"write":"also"}}]}', () => ({ count: [() => count, (value) => { count = value; }] }));
    const triple = enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.bindable(scale).bind({ factor: 3 });
    await ship('functions', enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.fn(() => [increment(), increment(), count, triple(halve(4)), triple.name, [...countTo(3)]], '{"v":1,"at":"src/cases.ts:74:27","label":"runCases","form":"arrow","code":"() => [increment(), increment(), count.value, triple(halve(4)), triple.name, [...countTo(3)]]","captures":[{"name":"increment","kind":"value","usage":{"call":true}},{"name":"count","kind":"shared","usage":{"whole":true}},{"name":"triple","kind":"value","usage":{"call":true,"members":[["name",{"whole":true}]]}},{"name":"halve","kind":"value","usage":{"call":true},"late":true,"certain":true},{"name":"countTo","kind":"value","usage":{"call":true}}]}', () => ({ increment: increment, count: [() => count], triple: triple, halve: [() => halve], countTo: countTo })));
    const key = ['dou', 'ble'].join('');
    const extra = { unit: 'cm' };
    const literal = enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.object({
        size: 4,
        get area() {
            return this.size ** 2;
        },
        [enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.key(key, "src/cases.ts:83:5")](n) {
            return 2 * n;
        },
        [enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.key(`${key}d`, "src/cases.ts:86:18")]: enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.fn(enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.named((n) => 4 * n, "src/cases.ts:86:18"), '{"v":1,"at":"src/cases.ts:86:18","label":"runCases.literal","form":"arrow","code":"n => 4 * n","captures":[]}'),
        ...enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.foreign(extra),
    }, '{"v":1,"members":[{"key":"area","at":"src/cases.ts:80:5","label":"runCases.literal.area","form":"get","code":"get _() {\\n    return this.size ** 2;\\n}","captures":[],"this":{"members":[["size",{"whole":true}]]}},{"at":"src/cases.ts:83:5","label":"runCases.literal.[key]","form":"method","code":"_(n) {\\n    return 2 * n;\\n}","captures":[]}]}');
    await ship('literals', enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.fn(() => {
        const members = literal;
        return [Object.keys(literal), literal.area, members[key](1), members[`${key}d`](1), members[`${key}d`].name];
    }, '{"v":1,"at":"src/cases.ts:89:26","label":"runCases","form":"arrow","code":"() => {\\n    const members = literal;\\n    return [Object.keys(literal), literal.area, members[key](1), members[`${key}d`](1), members[`${key}d`].name];\\n}","captures":[{"name":"literal","kind":"value","usage":{"whole":true,"members":[["area",{"whole":true}]]}},{"name":"key","kind":"value","usage":{"whole":true}}]}', () => ({ literal: literal, key: key })));
    const helpers = { shout: shout__WEBPACK_IMPORTED_MODULE_3__.shout, platform: enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.required(__webpack_require__(8), "node:os").platform };
    await ship('imports', enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.fn(async () => [
        (0,shout__WEBPACK_IMPORTED_MODULE_3__.shout)('named'),
        helpers.shout('held'),
        typeof helpers.platform(),
        node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename('a/b'),
        (await Promise.resolve(/* import() */).then(() => (__webpack_require__.t(13, 23)))).escape('a b'),
        (__webpack_require__(10).format)('%d', 7),
    ], '{"v":1,"at":"src/cases.ts:95:25","label":"runCases","form":"arrow","code":"async () => [\\n    shout(\'named\'),\\n    helpers.shout(\'held\'),\\n    typeof helpers.platform(),\\n    posix.basename(\'a/b\'),\\n    (await import$(\'node:querystring\')).escape(\'a b\'),\\n    require(\'node:util\').format(\'%d\', 7),\\n]","coroutine":true,"captures":[{"name":"shout","kind":"import","module":"shout","export":"shout"},{"name":"helpers","kind":"value","usage":{"members":[["shout",{"call":true}],["platform",{"call":true}]]}},{"name":"posix","kind":"import","module":"node:path","export":"posix"},{"name":"import$","kind":"dynamic-import"},{"name":"require","kind":"require"}]}', () => ({ shout: [() => shout__WEBPACK_IMPORTED_MODULE_3__.shout], helpers: helpers, posix: [() => node_path__WEBPACK_IMPORTED_MODULE_1__.posix] })));
    const meter = new shout__WEBPACK_IMPORTED_MODULE_3__.Meter(12);
    await ship('codec', enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.fn(() => [meter instanceof shout__WEBPACK_IMPORTED_MODULE_3__.Meter, meter.length()], '{"v":1,"at":"src/cases.ts:105:23","label":"runCases","form":"arrow","code":"() => [meter instanceof Meter, meter.length()]","captures":[{"name":"meter","kind":"value","usage":{"whole":true,"members":[["length",{"call":true}]]}},{"name":"Meter","kind":"import","module":"shout","export":"Meter"}]}', () => ({ meter: meter, Meter: [() => shout__WEBPACK_IMPORTED_MODULE_3__.Meter] })));
    await ship('per-worker', enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.fn(() => [table.get().squares, table.get() === table.get()], '{"v":1,"at":"src/cases.ts:107:28","label":"runCases","form":"arrow","code":"() => [table.get().squares, table.get() === table.get()]","captures":[{"name":"table","kind":"value","usage":{"members":[["get",{"call":true}]]},"late":true,"certain":true}]}', () => ({ table: [() => table] })));
}


/***/ }),
/* 4 */
/***/ ((module) => {

module.exports = require("node:path");

/***/ }),
/* 5 */
/***/ ((module) => {

module.exports = require("enclose-ts");

/***/ }),
/* 6 */
/***/ ((module) => {

module.exports = require("shout");

/***/ }),
/* 7 */
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   createData: () => (/* binding */ createData),
/* harmony export */   describeData: () => (/* binding */ describeData)
/* harmony export */ });
/* harmony import */ var enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1);

enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.fn(describeData, '{"v":1,"at":"src/data.ts:33:1","label":"describeData","form":"function","code":"function (data) {\\n    Reflect.get(data.tracking.buffer, \'resize\').call(data.tracking.buffer, 5);\\n    const [symbol, iterator, abs, json] = data.references;\\n    return {\\n        ring: [data.ring.name, data.ring.next === data.ring],\\n        primitives: data.primitives.map((it) => `${typeof it} ${Object.is(it, -0) ? \'-0\' : escape(String(it))}`),\\n        rows: [data.rows.length, data.rows[200], [...data.map.get(data.rows[0])]],\\n        sparse: [data.sparse.length, Object.keys(data.sparse)],\\n        frozen: [Object.isFrozen(data.frozen), data.frozen.a],\\n        bare: [Object.getPrototypeOf(data.bare), data.bare.b],\\n        objects: [data.date.toISOString(), String(data.pattern), typeof data.boxed, data.boxed.valueOf()],\\n        errors: [data.error instanceof RangeError, String(data.error), data.error.cause, data.abort.name, data.abort.code],\\n        urls: [data.url.href, data.ownQuery === data.url.searchParams, data.query.get(\'c\')],\\n        binary: [data.words.length, data.view.getUint8(0), data.view.buffer === data.words.buffer, data.tracking.length],\\n        text: [Buffer.isBuffer(data.text), data.text.toString()],\\n        references: [symbol === Symbol.for(\'a\'), iterator === Symbol.iterator, abs === Math.abs, json === JSON],\\n    };\\n}","captures":[]}');
function createData() {
    const ring = { name: 'ring' };
    ring.next = ring;
    const url = new URL('https://a.example/?b=1');
    const buffer = new Uint8Array([1, 0, 2, 0]).buffer;
    const growing = Reflect.construct(ArrayBuffer, [2, { maxByteLength: 8 }]);
    const row = { id: 1, name: 'first' };
    return {
        ring,
        primitives: [undefined, null, true, false, -0, NaN, 3, 300, -7, 0.5, -(1n << 70n), 'ascii', 'é', '\ud800'],
        rows: [row, ...Array.from({ length: 200 }, (_, id) => ({ id, name: `row ${id}` }))],
        map: new Map([[row, new Set(['a'])]]),
        sparse: Object.assign([], { 2: 'last' }),
        frozen: Object.freeze({ a: 1 }),
        bare: Object.assign(Object.create(null), { b: 2 }),
        date: new Date(86_400_000),
        pattern: /a+/gi,
        boxed: new Number(1),
        error: Object.assign(new RangeError('far', { cause: 'near' }), { stack: 'RangeError: far' }),
        abort: Object.assign(new DOMException('gone', 'AbortError'), { stack: 'AbortError: gone' }),
        url,
        ownQuery: url.searchParams,
        query: new URLSearchParams('c=d'),
        words: new Uint16Array(buffer),
        view: new DataView(buffer, 2),
        tracking: new Uint8Array(growing),
        text: Buffer.from('hi'),
        references: [Symbol.for('a'), Symbol.iterator, Math.abs, JSON],
    };
}
/** All that can be seen of the data, as JSON can hold it. */
function describeData(data) {
    Reflect.get(data.tracking.buffer, 'resize').call(data.tracking.buffer, 5);
    const [symbol, iterator, abs, json] = data.references;
    return {
        ring: [data.ring.name, data.ring.next === data.ring],
        primitives: data.primitives.map((it) => `${typeof it} ${Object.is(it, -0) ? '-0' : escape(String(it))}`),
        rows: [data.rows.length, data.rows[200], [...data.map.get(data.rows[0])]],
        sparse: [data.sparse.length, Object.keys(data.sparse)],
        frozen: [Object.isFrozen(data.frozen), data.frozen.a],
        bare: [Object.getPrototypeOf(data.bare), data.bare.b],
        objects: [data.date.toISOString(), String(data.pattern), typeof data.boxed, data.boxed.valueOf()],
        errors: [data.error instanceof RangeError, String(data.error), data.error.cause, data.abort.name, data.abort.code],
        urls: [data.url.href, data.ownQuery === data.url.searchParams, data.query.get('c')],
        binary: [data.words.length, data.view.getUint8(0), data.view.buffer === data.words.buffer, data.tracking.length],
        text: [Buffer.isBuffer(data.text), data.text.toString()],
        references: [symbol === Symbol.for('a'), iterator === Symbol.iterator, abs === Math.abs, json === JSON],
    };
}


/***/ }),
/* 8 */
/***/ ((module) => {

module.exports = require("node:os");

/***/ }),
/* 9 */
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Amount: () => (/* binding */ Amount),
/* harmony export */   Money: () => (/* binding */ Money),
/* harmony export */   Point: () => (/* binding */ Point)
/* harmony export */ });
/* harmony import */ var enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1);

var _enclose_fields_found;
function _enclose_fields() { if (_enclose_fields_found >= 0)
    return _enclose_fields_found; let found = 0; class Base {
    set inherited(value) { found = value; }
} class Probe extends Base {
    parameter;
    empty;
    field = 1;
    inherited = 1;
    constructor(parameter = 2) {
        super();
        this.parameter = parameter;
    }
} const probe = new Probe(), values = []; for (const key in probe)
    values.push(probe[key]); if (values[0] === void 0 || values[1] === void 0 && values[0] === 2)
    found += 2; if (values[0] === 2)
    found += 4; return _enclose_fields_found = found; }
class Amount {
    static { enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.type(this, '{"v":1,"id":"src/money.ts:1:1","at":"src/money.ts:1:1","label":"Amount","members":[{"key":"describe","at":"src/money.ts:2:3","label":"Amount.describe","form":"method","code":"_() {\\n    return \'amount\';\\n}","captures":[]}],"construct":{"at":"src/money.ts:1:1","label":"Amount","form":"class","code":"class {\\n}","captures":[]}}'); }
    describe() {
        return 'amount';
    }
}
class Money extends Amount {
    static { enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.type(this, '{"v":1,"id":"src/money.ts:7:1","at":"src/money.ts:7:1","label":"Money","members":[{"key":"#euros","private":true,"at":"src/money.ts:17:3","label":"Money.#euros","form":"get","code":"get _() {\\n    return this.#cents / 100;\\n}","captures":[],"this":{"members":[["#cents",{"whole":true},"src/money.ts:7:1"]]},"within":{"classId":"src/money.ts:7:1","privateNames":true}},{"key":"#times","private":true,"at":"src/money.ts:21:3","label":"Money.#times","form":"method","code":"_(factor) {\\n    return this.#cents * factor;\\n}","captures":[],"this":{"members":[["#cents",{"whole":true},"src/money.ts:7:1"]]},"within":{"classId":"src/money.ts:7:1","privateNames":true}},{"key":"multiples","at":"src/money.ts:25:3","label":"Money.multiples","form":"method","code":"_() {\\n    return [1, 2].map(this.#times, this);\\n}","captures":[],"this":{"whole":true,"members":[["#times",{"whole":true},"src/money.ts:7:1"]]},"within":{"classId":"src/money.ts:7:1","privateNames":true}},{"key":"describe","at":"src/money.ts:29:3","label":"Money.describe","form":"method","code":"_() {\\n    return `${super.describe()} ${this.#euros}, ${Money.#made > 0 ? \'counted\' : \'not counted\'}`;\\n}","captures":[{"name":"Money","kind":"value","usage":{"members":[["#made",{"whole":true},"src/money.ts:7:1"]]},"late":true}],"this":{"members":[["#euros",{"whole":true},"src/money.ts:7:1"]]},"super":{"members":[["describe",{"call":true}]]},"within":{"classId":"src/money.ts:7:1","privateNames":true}}],"construct":{"at":"src/money.ts:7:1","label":"Money","form":"class","code":"class extends $enclose_parent {\\n    #$enclose_0 = $enclose_brand(this);\\n    constructor(cents) {\\n        super();\\n        this.#cents = cents;\\n        Money.#made++;\\n    }\\n}","captures":[{"name":"Money","kind":"value","usage":{"members":[["#made",{"whole":true,"write":"also"},"src/money.ts:7:1"]]},"late":true}],"within":{"classId":"src/money.ts:7:1","privateNames":true}},"derived":true,"privateNames":[{"name":"#made","kind":"field","static":true},{"name":"#cents","kind":"field"},{"name":"#euros","kind":"accessor"},{"name":"#times","kind":"method"}]}', () => ({ Money: [() => Money], "#made": (object) => object.#made, "#cents": (object) => object.#cents, "#": (object) => #cents in object })); }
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
        return [1, 2].map(enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.privateMethod(this.#times, Money, "src/money.ts:7:1", "#times", true), this);
    }
    describe() {
        return `${super.describe()} ${this.#euros}, ${Money.#made > 0 ? 'counted' : 'not counted'}`;
    }
}
class Point {
    x;
    y;
    static { enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.type(this, ['{"v":1,"id":"src/money.ts:34:1","at":"src/money.ts:34:1","label":"Point","members":[{"key":"norm","at":"src/money.ts:40:3","label":"Point.norm","form":"method","code":"_() {\\n    return Math.hypot(this.x, this.y);\\n}","captures":[],"this":{"members":[["x",{"whole":true}],["y",{"whole":true}]]}}],"construct":{"at":"src/money.ts:34:1","label":"Point","form":"class","code":"class {\\n    constructor(x, y) {\\n        this.x = x;\\n        this.y = y;\\n    }\\n}","captures":[]}}', '{"v":1,"id":"src/money.ts:34:1","at":"src/money.ts:34:1","label":"Point","members":[{"key":"norm","at":"src/money.ts:40:3","label":"Point.norm","form":"method","code":"_() {\\n    return Math.hypot(this.x, this.y);\\n}","captures":[],"this":{"members":[["x",{"whole":true}],["y",{"whole":true}]]}}],"construct":{"at":"src/money.ts:34:1","label":"Point","form":"class","code":"class {\\n    x;\\n    y;\\n    constructor(x, y) {\\n        this.x = x;\\n        this.y = y;\\n    }\\n}","captures":[]}}'][[0, 0, 0, 0, 0, 0, 1, 0][_enclose_fields()]]); }
    constructor(x, y) {
        this.x = x;
        this.y = y;
    }
    norm() {
        return Math.hypot(this.x, this.y);
    }
}


/***/ }),
/* 10 */
/***/ ((module) => {

module.exports = require("node:util");

/***/ }),
/* 11 */
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   evaluate: () => (/* binding */ evaluate)
/* harmony export */ });
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12);

/** An engine that sends `String(fn)`. */
function evaluate(fn) {
    const worker = new node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.Worker(`require('node:worker_threads').parentPort.postMessage((${String(fn)})())`, { eval: true });
    return new Promise((resolve, reject) => worker.once('message', resolve).once('error', reject));
}


/***/ }),
/* 12 */
/***/ ((module) => {

module.exports = require("node:worker_threads");

/***/ }),
/* 13 */
/***/ ((module) => {

module.exports = require("node:querystring");

/***/ })
/******/ 	]);
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __webpack_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			// no module.id needed
/******/ 			// no module.loaded needed
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		__webpack_modules__[moduleId](module, module.exports, __webpack_require__);
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/create fake namespace object */
/******/ 	(() => {
/******/ 		var getProto = Object.getPrototypeOf;
/******/ 		var leafPrototypes;
/******/ 		// create a fake namespace object
/******/ 		// mode & 1: value is a module id, require it
/******/ 		// mode & 2: merge all properties of value into the ns
/******/ 		// mode & 4: return value when already ns object
/******/ 		// mode & 16: return value when it's Promise-like
/******/ 		// mode & 8|1: behave like require
/******/ 		__webpack_require__.t = function(value, mode) {
/******/ 			if(mode & 1) value = this(value);
/******/ 			if(mode & 8) return value;
/******/ 			if(typeof value === 'object' && value) {
/******/ 				if((mode & 4) && value.__esModule) return value;
/******/ 				if((mode & 16) && typeof value.then === 'function') return value;
/******/ 			}
/******/ 			var ns = Object.create(null);
/******/ 			__webpack_require__.r(ns);
/******/ 			var def = Object.create(null);
/******/ 			leafPrototypes ||= [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 			for(var current = mode & 2 && value; (typeof current == 'object' || typeof current == 'function') && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 				Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 			}
/******/ 			def['default'] = () => (value);
/******/ 			__webpack_require__.d(ns, def);
/******/ 			return ns;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/define property getters */
/******/ 	// define getter/value functions for harmony exports
/******/ 	__webpack_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__webpack_require__.o(definition, key) && !__webpack_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	__webpack_require__.o = (obj, prop) => (Object.hasOwn(obj, prop));
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	// define __esModule on exports
/******/ 	__webpack_require__.r = (exports) => (Object.defineProperties(exports, { [Symbol.toStringTag]: { value: 'Module' }, __esModule: { value: true } }));
/******/ 	
/************************************************************************/
let __webpack_exports__ = {};
// This entry needs to be wrapped in an IIFE because it needs to be isolated against other modules in the chunk.
(() => {
__webpack_require__.r(__webpack_exports__);
/* harmony import */ var enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1);
/* harmony import */ var enclose_ts_threads__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2);
/* harmony import */ var _cases__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3);
/* harmony import */ var _engine__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(11);
/* harmony import */ var _money__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9);
// Ships every case to a thread, and prints the results.





async function main() {
    const pool = (0,enclose_ts_threads__WEBPACK_IMPORTED_MODULE_1__.createPool)({ threads: 1 });
    const results = {};
    await (0,_cases__WEBPACK_IMPORTED_MODULE_2__.runCases)(async (name, fn) => void (results[name] = await pool.run(fn)));
    const step = 3;
    const points = await pool.map([1, 2], enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.fn((n) => new _money__WEBPACK_IMPORTED_MODULE_4__.Point(n * step, n * 4), '{"v":1,"at":"src/main.ts:13:41","label":"main","form":"arrow","code":"n => new Point(n * step, n * 4)","captures":[{"name":"Point","kind":"value","usage":{"construct":true},"late":true,"certain":true},{"name":"step","kind":"value","usage":{"whole":true}}]}', () => ({ Point: [() => _money__WEBPACK_IMPORTED_MODULE_4__.Point], step: step })));
    results.map = points.map((point) => [point instanceof _money__WEBPACK_IMPORTED_MODULE_4__.Point, point.norm()]);
    results.source = await (0,_engine__WEBPACK_IMPORTED_MODULE_3__.evaluate)(enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.source(enclose_ts_marks__WEBPACK_IMPORTED_MODULE_0__.fn(() => new _money__WEBPACK_IMPORTED_MODULE_4__.Point(step, 4).norm(), '{"v":1,"at":"src/main.ts:15:35","label":"main","form":"arrow","code":"() => new Point(step, 4).norm()","captures":[{"name":"Point","kind":"value","usage":{"construct":true},"late":true,"certain":true},{"name":"step","kind":"value","usage":{"whole":true}}]}', () => ({ Point: [() => _money__WEBPACK_IMPORTED_MODULE_4__.Point], step: step }))));
    await pool.close();
    console.log(JSON.stringify(results));
}
void main();

})();

/******/ })()
;