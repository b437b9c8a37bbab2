"use strict";
var __createBinding = (this && this.__createBinding) || (Object.create ? (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    var desc = Object.getOwnPropertyDescriptor(m, k);
    if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) {
      desc = { enumerable: true, get: function() { return m[k]; } };
    }
    Object.defineProperty(o, k2, desc);
}) : (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    o[k2] = m[k];
}));
var __setModuleDefault = (this && this.__setModuleDefault) || (Object.create ? (function(o, v) {
    Object.defineProperty(o, "default", { enumerable: true, value: v });
}) : function(o, v) {
    o["default"] = v;
});
var __decorate = (this && this.__decorate) || function (decorators, target, key, desc) {
    var c = arguments.length, r = c < 3 ? target : desc === null ? desc = Object.getOwnPropertyDescriptor(target, key) : desc, d;
    if (typeof Reflect === "object" && typeof Reflect.decorate === "function") r = Reflect.decorate(decorators, target, key, desc);
    else for (var i = decorators.length - 1; i >= 0; i--) if (d = decorators[i]) r = (c < 3 ? d(r) : c > 3 ? d(target, key, r) : d(target, key)) || r;
    return c > 3 && r && Object.defineProperty(target, key, r), r;
};
var __importStar = (this && this.__importStar) || (function () {
    var ownKeys = function(o) {
        ownKeys = Object.getOwnPropertyNames || function (o) {
            var ar = [];
            for (var k in o) if (Object.prototype.hasOwnProperty.call(o, k)) ar[ar.length] = k;
            return ar;
        };
        return ownKeys(o);
    };
    return function (mod) {
        if (mod && mod.__esModule) return mod;
        var result = {};
        if (mod != null) for (var k = ownKeys(mod), i = 0; i < k.length; i++) if (k[i] !== "default") __createBinding(result, mod, k[i]);
        __setModuleDefault(result, mod);
        return result;
    };
})();
Object.defineProperty(exports, "__esModule", { value: true });
exports.runCases = runCases;
const _enclose = __importStar(require("enclose-ts/marks"));
_enclose.imported(() => shout_1.shout, "shout", "shout");
_enclose.fn(scale, '{"v":1,"at":"src/cases.ts:45:1","label":"scale","form":"function","code":"function (n) {\\n    return this.factor * n;\\n}","captures":[],"this":{"members":[["factor",{"whole":true}]]}}');
_enclose.fn(countTo, '{"v":1,"at":"src/cases.ts:49:1","label":"countTo","form":"function","code":"function* (end) {\\n    for (let n = 1; n <= end; n++)\\n        yield n;\\n}","coroutine":true,"captures":[]}');
const node_path_1 = require("node:path");
const enclose_ts_1 = require("enclose-ts");
const shout_1 = require("shout");
const data_1 = require("./data");
const money_1 = require("./money");
class Rotator {
    by;
    tag;
    static { _enclose.type(this, '{"v":1,"id":"src/cases.ts:9:1","at":"src/cases.ts:9:1","label":"Rotator","members":[{"key":"rotate","at":"src/cases.ts:17:3","label":"Rotator.rotate","form":"method","code":"_(word) {\\n    return word.slice(this.by) + word.slice(0, this.by);\\n}","captures":[],"this":{"members":[["by",{"whole":true}]]}}]}'); }
    log = process.stdout;
    constructor(by, tag) {
        this.by = by;
        this.tag = tag;
    }
    rotate(word) {
        return word.slice(this.by) + word.slice(0, this.by);
    }
    run(ship, words) {
        return ship('fields', _enclose.closure(() => words.map((word) => this.tag + this.rotate(word)), '{"v":1,"at":"src/cases.ts:22:27","label":"Rotator.run","form":"arrow","code":"() => words.map((word) => this.tag + this.rotate(word))","captures":[{"name":"words","kind":"value","usage":{"members":[["map",{"call":true}]]}}],"this":{"members":[["tag",{"whole":true}],["rotate",{"call":true}]]},"fields":[{"key":"tag","name":"tag","spans":[[26,34]]}]}', () => ({ this: this, words: words }), () => { const tag = this.tag; return [tag]; }));
    }
}
function unchanged(_target, _key, descriptor) {
    return descriptor;
}
class Greeter {
    static { _enclose.type(this, '{"v":1,"id":"src/cases.ts:30:1","at":"src/cases.ts:30:1","label":"Greeter","members":[{"key":"greet","decorated":true,"at":"src/cases.ts:33:3","label":"Greeter.greet","form":"method","code":"_(name) {\\n    return `${this.greeting} ${name}`;\\n}","captures":[],"this":{"members":[["greeting",{"whole":true}]]}}]}'); }
    greeting = 'hello';
    greet(name) {
        return `${this.greeting} ${name}`;
    }
}
__decorate([
    _enclose.decorator(unchanged, "src/cases.ts:30:1", 0)
], Greeter.prototype, "greet", null);
(0, enclose_ts_1.codec)(shout_1.Meter, (meter) => meter.length(), _enclose.fn((length) => new shout_1.Meter(length), '{"v":1,"at":"src/cases.ts:42:3","label":"anonymous","form":"arrow","code":"length => new Meter(length)","captures":[{"name":"Meter","kind":"import","module":"shout","export":"Meter"}]}', () => ({ Meter: [() => shout_1.Meter] })));
function scale(n) {
    return this.factor * n;
}
function* countTo(end) {
    for (let n = 1; n <= end; n++)
        yield n;
}
const table = (0, enclose_ts_1.perWorker)(_enclose.fn(() => ({ squares: [0, 1, 4] }), '{"v":1,"at":"src/cases.ts:53:25","label":"anonymous","form":"arrow","code":"() => ({ squares: [0, 1, 4] })","captures":[]}'));
const halve = (0, enclose_ts_1.enclose)(_enclose.fn((n) => n / 2, '{"v":1,"at":"src/cases.ts:54:23","label":"anonymous","form":"arrow","code":"n => n / 2","captures":[]}'));
async function runCases(ship) {
    await new Rotator(1, '>').run(ship, ['abc', 'de']);
    const data = (0, data_1.createData)();
    await ship('data', _enclose.fn(() => (0, data_1.describeData)(data), '{"v":1,"at":"src/cases.ts:60:22","label":"runCases","form":"arrow","code":"() => describeData(data)","captures":[{"name":"describeData","kind":"value","usage":{"call":true},"late":true,"certain":true},{"name":"data","kind":"value","usage":{"whole":true}}]}', () => ({ describeData: [() => data_1.describeData], data: data })));
    const prices = [new money_1.Money(250)];
    await ship('classes', _enclose.fn(() => ({
        prices: [...prices, new money_1.Money(5)].map((it) => [it instanceof money_1.Amount, it.describe(), it.multiples()]),
        norm: new money_1.Point(3, 4).norm(),
    }), '{"v":1,"at":"src/cases.ts:63:25","label":"runCases","form":"arrow","code":"() => ({\\n    prices: [...prices, new Money(5)].map((it) => [it instanceof Amount, it.describe(), it.multiples()]),\\n    norm: new Point(3, 4).norm(),\\n})","captures":[{"name":"prices","kind":"value","usage":{"whole":true}},{"name":"Money","kind":"value","usage":{"construct":true},"late":true,"certain":true},{"name":"Amount","kind":"value","usage":{"instanceOf":true},"late":true},{"name":"Point","kind":"value","usage":{"construct":true},"late":true,"certain":true}]}', () => ({ prices: prices, Money: [() => money_1.Money], Amount: [() => money_1.Amount], Point: [() => money_1.Point] })));
    const greeter = new Greeter();
    await ship('decorated', _enclose.fn(() => greeter.greet('you'), '{"v":1,"at":"src/cases.ts:69:27","label":"runCases","form":"arrow","code":"() => greeter.greet(\'you\')","captures":[{"name":"greeter","kind":"value","usage":{"members":[["greet",{"call":true}]]}}]}', () => ({ greeter: greeter })));
    let count = 0;
    const increment = _enclose.fn({ increment: () => ++count }.increment, '{"v":1,"at":"src/cases.ts:72:21","label":"runCases.increment","form":"arrow","code":"() => ++count.value","captures":[{"name":"count","kind":"shared","usage":{"whole":true,"write":"also"}}]}', () => ({ count: [() => count, (value) => { count = value; }] }));
    const triple = _enclose.bindable(scale).bind({ factor: 3 });
    await ship('functions', _enclose.fn(() => [increment(), increment(), count, triple(halve(4)), triple.name, [...countTo(3)]], '{"v":1,"at":"src/cases.ts:74:27","label":"runCases","form":"arrow","code":"() => [increment(), increment(), count.value, triple(halve(4)), triple.name, [...countTo(3)]]","captures":[{"name":"increment","kind":"value","usage":{"call":true}},{"name":"count","kind":"shared","usage":{"whole":true}},{"name":"triple","kind":"value","usage":{"call":true,"members":[["name",{"whole":true}]]}},{"name":"halve","kind":"value","usage":{"call":true},"late":true,"certain":true},{"name":"countTo","kind":"value","usage":{"call":true}}]}', () => ({ increment: increment, count: [() => count], triple: triple, halve: [() => halve], countTo: countTo })));
    const key = ['dou', 'ble'].join('');
    const extra = { unit: 'cm' };
    const literal = _enclose.object({
        size: 4,
        get area() {
            return this.size ** 2;
        },
        [_enclose.key(key, "src/cases.ts:83:5")](n) {
            return 2 * n;
        },
        [_enclose.key(`${key}d`, "src/cases.ts:86:18")]: _enclose.fn(_enclose.named((n) => 4 * n, "src/cases.ts:86:18"), '{"v":1,"at":"src/cases.ts:86:18","label":"runCases.literal","form":"arrow","code":"n => 4 * n","captures":[]}'),
        ..._enclose.foreign(extra),
    }, '{"v":1,"members":[{"key":"area","at":"src/cases.ts:80:5","label":"runCases.literal.area","form":"get","code":"get _() {\\n    return this.size ** 2;\\n}","captures":[],"this":{"members":[["size",{"whole":true}]]}},{"at":"src/cases.ts:83:5","label":"runCases.literal.[key]","form":"method","code":"_(n) {\\n    return 2 * n;\\n}","captures":[]}]}');
    await ship('literals', _enclose.fn(() => {
        const members = literal;
        return [Object.keys(literal), literal.area, members[key](1), members[`${key}d`](1), members[`${key}d`].name];
    }, '{"v":1,"at":"src/cases.ts:89:26","label":"runCases","form":"arrow","code":"() => {\\n    const members = literal;\\n    return [Object.keys(literal), literal.area, members[key](1), members[`${key}d`](1), members[`${key}d`].name];\\n}","captures":[{"name":"literal","kind":"value","usage":{"whole":true,"members":[["area",{"whole":true}]]}},{"name":"key","kind":"value","usage":{"whole":true}}]}', () => ({ literal: literal, key: key })));
    const helpers = { shout: shout_1.shout, platform: _enclose.required(require('node:os'), "node:os").platform };
    await ship('imports', _enclose.fn(async () => [
        (0, shout_1.shout)('named'),
        helpers.shout('held'),
        typeof helpers.platform(),
        node_path_1.posix.basename('a/b'),
        (await import('node:querystring')).escape('a b'),
        require('node:util').format('%d', 7),
    ], '{"v":1,"at":"src/cases.ts:95:25","label":"runCases","form":"arrow","code":"async () => [\\n    shout(\'named\'),\\n    helpers.shout(\'held\'),\\n    typeof helpers.platform(),\\n    posix.basename(\'a/b\'),\\n    (await import$(\'node:querystring\')).escape(\'a b\'),\\n    require(\'node:util\').format(\'%d\', 7),\\n]","coroutine":true,"captures":[{"name":"shout","kind":"import","module":"shout","export":"shout"},{"name":"helpers","kind":"value","usage":{"members":[["shout",{"call":true}],["platform",{"call":true}]]}},{"name":"posix","kind":"import","module":"node:path","export":"posix"},{"name":"import$","kind":"dynamic-import"},{"name":"require","kind":"require"}]}', () => ({ shout: [() => shout_1.shout], helpers: helpers, posix: [() => node_path_1.posix] })));
    const meter = new shout_1.Meter(12);
    await ship('codec', _enclose.fn(() => [meter instanceof shout_1.Meter, meter.length()], '{"v":1,"at":"src/cases.ts:105:23","label":"runCases","form":"arrow","code":"() => [meter instanceof Meter, meter.length()]","captures":[{"name":"meter","kind":"value","usage":{"whole":true,"members":[["length",{"call":true}]]}},{"name":"Meter","kind":"import","module":"shout","export":"Meter"}]}', () => ({ meter: meter, Meter: [() => shout_1.Meter] })));
    await ship('per-worker', _enclose.fn(() => [table.get().squares, table.get() === table.get()], '{"v":1,"at":"src/cases.ts:107:28","label":"runCases","form":"arrow","code":"() => [table.get().squares, table.get() === table.get()]","captures":[{"name":"table","kind":"value","usage":{"members":[["get",{"call":true}]]},"late":true,"certain":true}]}', () => ({ table: [() => table] })));
}
