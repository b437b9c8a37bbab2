"use strict";

var _enclose = require("enclose-ts/marks");
Object.defineProperty(exports, "__esModule", {
  value: true
});
exports.createData = createData;
exports.describeData = describeData;
function _typeof(o) { "@babel/helpers - typeof"; return _typeof = "function" == typeof Symbol && "symbol" == typeof Symbol.iterator ? function (o) { return typeof o; } : function (o) { return o && "function" == typeof Symbol && o.constructor === Symbol && o !== Symbol.prototype ? "symbol" : typeof o; }, _typeof(o); }
function _slicedToArray(r, e) { return _iterableToArrayLimit(r, e) || _unsupportedIterableToArray(r, e) || _nonIterableRest(); }
function _nonIterableRest() { throw new TypeError("Invalid attempt to destructure non-iterable instance.\nIn order to be iterable, non-array objects must have a [Symbol.iterator]() method."); }
function _iterableToArrayLimit(r, l) { var t = null == r ? null : "undefined" != typeof Symbol && r[Symbol.iterator] || r["@@iterator"]; if (Array.isArray(r) && (null == t || t === ("undefined" != typeof Symbol && [][Symbol.iterator]) || t === []["@@iterator"])) return r; if (null != t) { var e, n, i, a, o = [], u = !0, f = !1; try { if (i = (t = t.call(r)).next, 0 === l) { if (Object(t) !== t) return; u = !1; } else for (; !(u = (e = i.call(t)).done) && (o.push(e.value), o.length !== l); u = !0); } catch (r) { f = !0, n = r; } finally { try { if (!u && null != (a = t.return) && (a = a.call(t), Object(a) !== a)) return; } finally { if (f) throw n; } } return o; } }
function _toConsumableArray(r) { var a = _iterableToArray(r); return a === r ? _arrayLikeToArray(r) : a || _unsupportedIterableToArray(r) || _nonIterableSpread(); }
function _nonIterableSpread() { throw new TypeError("Invalid attempt to spread non-iterable instance.\nIn order to be iterable, non-array objects must have a [Symbol.iterator]() method."); }
function _unsupportedIterableToArray(r, a) { if (r) { if ("string" == typeof r) return _arrayLikeToArray(r, a); var t = {}.toString.call(r).slice(8, -1); return "Object" === t && r.constructor && (t = r.constructor.name), "Map" === t || "Set" === t ? Array.from(r) : "Arguments" === t || /^(?:Ui|I)nt(?:8|16|32)(?:Clamped)?Array$/.test(t) ? _arrayLikeToArray(r, a) : void 0; } }
function _iterableToArray(r) { var e = "undefined" != typeof Symbol && r[Symbol.iterator] || r["@@iterator"]; if (Array.isArray(r) && (null == e || e === ("undefined" != typeof Symbol && [][Symbol.iterator]) || e === []["@@iterator"])) return r; if (null != e) { for (var t, o = [], a = e.call(r); !(t = a.next()).done;) o.push(t.value); return o; } }
function _arrayLikeToArray(r, a) { (null == a || a > r.length) && (a = r.length); for (var e = 0, n = Array(a); e < a; e++) n[e] = r[e]; return n; }
_enclose.fn(describeData, '{"v":1,"at":"src/data.ts:33:1","label":"describeData","form":"function","code":"function (data) {\\n    Reflect.get(data.tracking.buffer, \'resize\').call(data.tracking.buffer, 5);\\n    const [symbol, iterator, abs, json] = data.references;\\n    return {\\n        ring: [data.ring.name, data.ring.next === data.ring],\\n        primitives: data.primitives.map((it) => `${typeof it} ${Object.is(it, -0) ? \'-0\' : escape(String(it))}`),\\n        rows: [data.rows.length, data.rows[200], [...data.map.get(data.rows[0])]],\\n        sparse: [data.sparse.length, Object.keys(data.sparse)],\\n        frozen: [Object.isFrozen(data.frozen), data.frozen.a],\\n        bare: [Object.getPrototypeOf(data.bare), data.bare.b],\\n        objects: [data.date.toISOString(), String(data.pattern), typeof data.boxed, data.boxed.valueOf()],\\n        errors: [data.error instanceof RangeError, String(data.error), data.error.cause, data.abort.name, data.abort.code],\\n        urls: [data.url.href, data.ownQuery === data.url.searchParams, data.query.get(\'c\')],\\n        binary: [data.words.length, data.view.getUint8(0), data.view.buffer === data.words.buffer, data.tracking.length],\\n        text: [Buffer.isBuffer(data.text), data.text.toString()],\\n        references: [symbol === Symbol.for(\'a\'), iterator === Symbol.iterator, abs === Math.abs, json === JSON],\\n    };\\n}","captures":[]}');
function createData() {
  var ring = {
    name: 'ring'
  };
  ring.next = ring;
  var url = new URL('https://a.example/?b=1');
  var buffer = new Uint8Array([1, 0, 2, 0]).buffer;
  var growing = Reflect.construct(ArrayBuffer, [2, {
    maxByteLength: 8
  }]);
  var row = {
    id: 1,
    name: 'first'
  };
  return {
    ring: ring,
    primitives: [undefined, null, true, false, -0, NaN, 3, 300, -7, 0.5, -(1n << 70n), 'ascii', 'é', "\uD800"],
    rows: [row].concat(_toConsumableArray(Array.from({
      length: 200
    }, function (_, id) {
      return {
        id: id,
        name: "row ".concat(id)
      };
    }))),
    map: new Map([[row, new Set(['a'])]]),
    sparse: Object.assign([], {
      2: 'last'
    }),
    frozen: Object.freeze({
      a: 1
    }),
    bare: Object.assign(Object.create(null), {
      b: 2
    }),
    date: new Date(86400000),
    pattern: /a+/gi,
    boxed: new Number(1),
    error: Object.assign(new RangeError('far', {
      cause: 'near'
    }), {
      stack: 'RangeError: far'
    }),
    abort: Object.assign(new DOMException('gone', 'AbortError'), {
      stack: 'AbortError: gone'
    }),
    url: url,
    ownQuery: url.searchParams,
    query: new URLSearchParams('c=d'),
    words: new Uint16Array(buffer),
    view: new DataView(buffer, 2),
    tracking: new Uint8Array(growing),
    text: Buffer.from('hi'),
    references: [Symbol.for('a'), Symbol.iterator, Math.abs, JSON]
  };
}

/** All that can be seen of the data, as JSON can hold it. */
function describeData(data) {
  Reflect.get(data.tracking.buffer, 'resize').call(data.tracking.buffer, 5);
  var _data$references = _slicedToArray(data.references, 4),
    symbol = _data$references[0],
    iterator = _data$references[1],
    abs = _data$references[2],
    json = _data$references[3];
  return {
    ring: [data.ring.name, data.ring.next === data.ring],
    primitives: data.primitives.map(function (it) {
      return "".concat(_typeof(it), " ").concat(Object.is(it, -0) ? '-0' : escape(String(it)));
    }),
    rows: [data.rows.length, data.rows[200], _toConsumableArray(data.map.get(data.rows[0]))],
    sparse: [data.sparse.length, Object.keys(data.sparse)],
    frozen: [Object.isFrozen(data.frozen), data.frozen.a],
    bare: [Object.getPrototypeOf(data.bare), data.bare.b],
    objects: [data.date.toISOString(), String(data.pattern), _typeof(data.boxed), data.boxed.valueOf()],
    errors: [data.error instanceof RangeError, String(data.error), data.error.cause, data.abort.name, data.abort.code],
    urls: [data.url.href, data.ownQuery === data.url.searchParams, data.query.get('c')],
    binary: [data.words.length, data.view.getUint8(0), data.view.buffer === data.words.buffer, data.tracking.length],
    text: [Buffer.isBuffer(data.text), data.text.toString()],
    references: [symbol === Symbol.for('a'), iterator === Symbol.iterator, abs === Math.abs, json === JSON]
  };
}