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
exports.createData = createData;
exports.describeData = describeData;
const _enclose = __importStar(require("enclose-ts/marks"));
_enclose.fn(describeData, "{\"v\":1,\"at\":\"src/data.ts:33:1\",\"label\":\"describeData\",\"form\":\"function\",\"code\":\"function (data) {\\n    Reflect.get(data.tracking.buffer, 'resize').call(data.tracking.buffer, 5);\\n    const [symbol, iterator, abs, json] = data.references;\\n    return {\\n        ring: [data.ring.name, data.ring.next === data.ring],\\n        primitives: data.primitives.map((it) => `${typeof it} ${Object.is(it, -0) ? '-0' : escape(String(it))}`),\\n        rows: [data.rows.length, data.rows[200], [...data.map.get(data.rows[0])]],\\n        sparse: [data.sparse.length, Object.keys(data.sparse)],\\n        frozen: [Object.isFrozen(data.frozen), data.frozen.a],\\n        bare: [Object.getPrototypeOf(data.bare), data.bare.b],\\n        objects: [data.date.toISOString(), String(data.pattern), typeof data.boxed, data.boxed.valueOf()],\\n        errors: [data.error instanceof RangeError, String(data.error), data.error.cause, data.abort.name, data.abort.code],\\n        urls: [data.url.href, data.ownQuery === data.url.searchParams, data.query.get('c')],\\n        binary: [data.words.length, data.view.getUint8(0), data.view.buffer === data.words.buffer, data.tracking.length],\\n        text: [Buffer.isBuffer(data.text), data.text.toString()],\\n        references: [symbol === Symbol.for('a'), iterator === Symbol.iterator, abs === Math.abs, json === JSON],\\n    };\\n}\",\"captures\":[]}");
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
