"use strict";

var _enclose = require("enclose-ts/marks");
Object.defineProperty(exports, "__esModule", {
  value: true
});
exports.runCases = runCases;
var _nodePath = require("node:path");
var _encloseTs = require("enclose-ts");
var _shout = require("shout");
var _data = require("./data");
var _money = require("./money");
var _Rotator, _dec, _class, _Greeter;
var cache;
function _interopRequireWildcard(e, t) { if (!t && e && e.__esModule) return e; var r, c, a = Object.defineProperty, n = { __proto__: null, default: e }; if (Object(e) !== e) return n; if (cache || "function" != typeof WeakMap || (cache = new WeakMap()), cache) { if (cache.has(e)) return cache.get(e); cache.set(e, n); } for (c in e) "default" !== c && {}.hasOwnProperty.call(e, c) && ((r = a && Object.getOwnPropertyDescriptor(e, c)) && (r.get || r.set) ? a(n, c, r) : n[c] = e[c]); return n; }
function ownKeys(e, r) { var t = Object.keys(e); if (Object.getOwnPropertySymbols) { var o = Object.getOwnPropertySymbols(e); r && (o = o.filter(function (r) { return Object.getOwnPropertyDescriptor(e, r).enumerable; })), t.push.apply(t, o); } return t; }
function _objectSpread(e) { for (var r = 1; r < arguments.length; r++) { var t = null != arguments[r] ? arguments[r] : {}; r % 2 ? ownKeys(Object(t), !0).forEach(function (r) { _defineProperty(e, r, t[r]); }) : Object.getOwnPropertyDescriptors ? Object.defineProperties(e, Object.getOwnPropertyDescriptors(t)) : ownKeys(Object(t)).forEach(function (r) { Object.defineProperty(e, r, Object.getOwnPropertyDescriptor(t, r)); }); } return e; }
function _toConsumableArray(r) { var a = _iterableToArray(r); return a === r ? _arrayLikeToArray(r) : a || _unsupportedIterableToArray(r) || _nonIterableSpread(); }
function _nonIterableSpread() { throw new TypeError("Invalid attempt to spread non-iterable instance.\nIn order to be iterable, non-array objects must have a [Symbol.iterator]() method."); }
function _unsupportedIterableToArray(r, a) { if (r) { if ("string" == typeof r) return _arrayLikeToArray(r, a); var t = {}.toString.call(r).slice(8, -1); return "Object" === t && r.constructor && (t = r.constructor.name), "Map" === t || "Set" === t ? Array.from(r) : "Arguments" === t || /^(?:Ui|I)nt(?:8|16|32)(?:Clamped)?Array$/.test(t) ? _arrayLikeToArray(r, a) : void 0; } }
function _iterableToArray(r) { var e = "undefined" != typeof Symbol && r[Symbol.iterator] || r["@@iterator"]; if (Array.isArray(r) && (null == e || e === ("undefined" != typeof Symbol && [][Symbol.iterator]) || e === []["@@iterator"])) return r; if (null != e) { for (var t, o = [], a = e.call(r); !(t = a.next()).done;) o.push(t.value); return o; } }
function _arrayLikeToArray(r, a) { (null == a || a > r.length) && (a = r.length); for (var e = 0, n = Array(a); e < a; e++) n[e] = r[e]; return n; }
function _typeof(o) { "@babel/helpers - typeof"; return _typeof = "function" == typeof Symbol && "symbol" == typeof Symbol.iterator ? function (o) { return typeof o; } : function (o) { return o && "function" == typeof Symbol && o.constructor === Symbol && o !== Symbol.prototype ? "symbol" : typeof o; }, _typeof(o); }
function asyncGeneratorStep(n, t, e, r, o, a, c) { try { var i = n[a](c), u = i.value; } catch (n) { return void e(n); } i.done ? t(u) : Promise.resolve(u).then(r, o); }
function _asyncToGenerator(n) { return function () { var t = this, e = arguments; return new Promise(function (r, o) { var a = n.apply(t, e); function _next(n) { asyncGeneratorStep(a, r, o, _next, _throw, "next", n); } function _throw(n) { asyncGeneratorStep(a, r, o, _next, _throw, "throw", n); } _next(void 0); }); }; }
function _regenerator() { /*! regenerator-runtime -- Copyright (c) 2014-present, Facebook, Inc. -- license (MIT): https://github.com/babel/babel/blob/main/packages/babel-helpers/LICENSE */ var e, t, r = "function" == typeof Symbol ? Symbol : {}, n = r.iterator || "@@iterator", o = r.toStringTag || "@@toStringTag"; function i(r, n, o, i) { var c = n && n.prototype instanceof Generator ? n : Generator, u = Object.create(c.prototype); return _regeneratorDefine2(u, "_invoke", function (r, n, o) { var i, c, u, f = 0, p = o || [], y = !1, G = { p: 0, n: 0, v: e, a: d, f: d.bind(e, 4), d: function d(t, r) { return i = t, c = 0, u = e, G.n = r, a; } }; function d(r, n) { for (c = r, u = n, t = 0; !y && f && !o && t < p.length; t++) { var o, i = p[t], d = G.p, l = i[2]; r > 3 ? (o = l === n) && (u = i[(c = i[4]) ? 5 : (c = 3, 3)], i[4] = i[5] = e) : i[0] <= d && ((o = r < 2 && d < i[1]) ? (c = 0, G.v = n, G.n = i[1]) : d < l && (o = r < 3 || i[0] > n || n > l) && (i[4] = r, i[5] = n, G.n = l, c = 0)); } if (o || r > 1) return a; throw y = !0, n; } return function (o, p, l) { if (f > 1) throw TypeError("Generator is already running"); for (y && 1 === p && d(p, l), c = p, u = l; (t = c < 2 ? e : u) || !y;) { i || (c ? (c > 1 && (G.n = c < 3 ? -1 : u), d(c, u)) : G.v = u); try { if (f = 2, i) { if (c || (o = "next"), t = i[o]) { if (!(t = t.call(i, u))) throw TypeError("iterator result is not an object"); if (!t.done) return t; u = t.value, c < 2 && (c = 0); } else 1 === c && (t = i.return) && t.call(i), c < 2 && (u = TypeError("The iterator does not provide a '" + o + "' method"), c = 1); i = e; } else if ((t = (y = G.n < 0) ? u : r.call(n, G)) !== a) break; } catch (t) { i = e, c = 1, u = t; } finally { f = 1; } } return { value: t, done: y }; }; }(r, o, i), !0), u; } var a = {}; function Generator() {} function GeneratorFunction() {} function GeneratorFunctionPrototype() {} t = Object.getPrototypeOf; var c = [][n] ? t(t([][n]())) : (_regeneratorDefine2(t = {}, n, function () { return this; }), t), u = GeneratorFunctionPrototype.prototype = Generator.prototype = Object.create(c); function f(e) { return Object.setPrototypeOf ? Object.setPrototypeOf(e, GeneratorFunctionPrototype) : (e.__proto__ = GeneratorFunctionPrototype, _regeneratorDefine2(e, o, "GeneratorFunction")), e.prototype = Object.create(u), e; } return GeneratorFunction.prototype = GeneratorFunctionPrototype, _regeneratorDefine2(u, "constructor", GeneratorFunctionPrototype), _regeneratorDefine2(GeneratorFunctionPrototype, "constructor", GeneratorFunction), GeneratorFunction.displayName = "GeneratorFunction", _regeneratorDefine2(GeneratorFunctionPrototype, o, "GeneratorFunction"), _regeneratorDefine2(u), _regeneratorDefine2(u, o, "Generator"), _regeneratorDefine2(u, n, function () { return this; }), _regeneratorDefine2(u, "toString", function () { return "[object Generator]"; }), (_regenerator = function _regenerator() { return { w: i, m: f }; })(); }
function _regeneratorDefine2(e, r, n, t) { var i = Object.defineProperty; try { i({}, "", {}); } catch (e) { i = 0; } _regeneratorDefine2 = function _regeneratorDefine(e, r, n, t) { function o(r, n) { _regeneratorDefine2(e, r, function (e) { return this._invoke(r, n, e); }); } r ? i ? i(e, r, { value: n, enumerable: !t, configurable: !t, writable: !t }) : e[r] = n : (o("next", 0), o("throw", 1), o("return", 2)); }, _regeneratorDefine2(e, r, n, t); }
var _marked = /*#__PURE__*/_regenerator().m(countTo);
function _applyDecoratedDescriptor(i, e, r, n, l) { var a = {}; return Object.keys(n).forEach(function (i) { a[i] = n[i]; }), a.enumerable = !!a.enumerable, a.configurable = !!a.configurable, ("value" in a || a.initializer) && (a.writable = !0), a = r.slice().reverse().reduce(function (r, n) { return n(i, e, r) || r; }, a), l && void 0 !== a.initializer && (a.value = a.initializer ? a.initializer.call(l) : void 0, a.initializer = void 0), void 0 === a.initializer ? (Object.defineProperty(i, e, a), null) : a; }
function _classCallCheck(a, o) { if (!{}.isPrototypeOf.call(o.prototype, a)) throw new TypeError("Cannot call a class as a function"); }
function _defineProperties(e, r) { for (var t = 0; t < r.length; t++) { var o = r[t]; o.enumerable = o.enumerable || !1, o.configurable = !0, "value" in o && (o.writable = !0), Object.defineProperty(e, _toPropertyKey(o.key), o); } }
function _createClass(e, r, t) { return r && _defineProperties(e.prototype, r), t && _defineProperties(e, t), Object.defineProperty(e, "prototype", { writable: !1 }), e; }
function _defineProperty(e, r, t) { return (r = _toPropertyKey(r)) in e ? Object.defineProperty(e, r, { value: t, enumerable: !0, configurable: !0, writable: !0 }) : e[r] = t, e; }
function _toPropertyKey(t) { var i = _toPrimitive(t, "string"); return "symbol" == _typeof(i) ? i : i + ""; }
function _toPrimitive(t, e) { if ("object" != _typeof(t) && "function" != typeof t || !t) return t; for (var i, o, r = _toPrimitive.call, n = "undefined" != typeof Symbol && null != (i = t[Symbol.toPrimitive]), f = n ? 1 : 2; f--;) if ((n || "function" == typeof (i = "string" === e == !f ? t.valueOf : t.toString)) && ("object" != _typeof(o = n ? r.call(i, t, e || "default") : r.call(i, t)) && "function" != typeof o || !o)) return o; throw new TypeError(n ? "@@toPrimitive must return a primitive value." : "Cannot convert object to primitive value"); }
_enclose.imported(function () {
  return _shout.shout;
}, "shout", "shout");
_enclose.fn(scale, '{"v":1,"at":"src/cases.ts:45:1","label":"scale","form":"function","code":"function (n) {\\n    return this.factor * n;\\n}","captures":[],"this":{"members":[["factor",{"whole":true}]]}}');
_enclose.fn(countTo, '{"v":1,"at":"src/cases.ts:49:1","label":"countTo","form":"function","code":"function* (end) {\\n    for (let n = 1; n <= end; n++)\\n        yield n;\\n}","coroutine":true,"captures":[]}');
var Rotator = /*#__PURE__*/function () {
  function Rotator(by, tag) {
    _classCallCheck(this, Rotator);
    _defineProperty(this, "log", process.stdout);
    this.by = by;
    this.tag = tag;
  }
  return _createClass(Rotator, [{
    key: "rotate",
    value: function rotate(word) {
      return word.slice(this.by) + word.slice(0, this.by);
    }
  }, {
    key: "run",
    value: function run(ship, words) {
      var _this = this;
      return ship('fields', _enclose.closure(function () {
        return words.map(function (word) {
          return _this.tag + _this.rotate(word);
        });
      }, '{"v":1,"at":"src/cases.ts:22:27","label":"Rotator.run","form":"arrow","code":"() => words.map((word) => this.tag + this.rotate(word))","captures":[{"name":"words","kind":"value","usage":{"members":[["map",{"call":true}]]}}],"this":{"members":[["tag",{"whole":true}],["rotate",{"call":true}]]},"fields":[{"key":"tag","name":"tag","spans":[[26,34]]}]}', function () {
        return {
          this: _this,
          words: words
        };
      }, function () {
        var tag = _this.tag;
        return [tag];
      }));
    }
  }]);
}();
_Rotator = Rotator;
_enclose.type(_Rotator, '{"v":1,"id":"src/cases.ts:9:1","at":"src/cases.ts:9:1","label":"Rotator","members":[{"key":"rotate","at":"src/cases.ts:17:3","label":"Rotator.rotate","form":"method","code":"_(word) {\\n    return word.slice(this.by) + word.slice(0, this.by);\\n}","captures":[],"this":{"members":[["by",{"whole":true}]]}}]}');
function unchanged(_target, _key, descriptor) {
  return descriptor;
}
var Greeter = (_dec = _enclose.decorator(unchanged, "src/cases.ts:30:1", 0), _class = (_Greeter = /*#__PURE__*/function () {
  function Greeter() {
    _classCallCheck(this, Greeter);
    _defineProperty(this, "greeting", 'hello');
  }
  return _createClass(Greeter, [{
    key: "greet",
    value: function greet(name) {
      return "".concat(this.greeting, " ").concat(name);
    }
  }]);
}(), _enclose.type(_Greeter, '{"v":1,"id":"src/cases.ts:30:1","at":"src/cases.ts:30:1","label":"Greeter","members":[{"key":"greet","decorated":true,"at":"src/cases.ts:33:3","label":"Greeter.greet","form":"method","code":"_(name) {\\n    return `${this.greeting} ${name}`;\\n}","captures":[],"this":{"members":[["greeting",{"whole":true}]]}}]}'), _Greeter), _applyDecoratedDescriptor(_class.prototype, "greet", [_dec], Object.getOwnPropertyDescriptor(_class.prototype, "greet"), _class.prototype), _class);
(0, _encloseTs.codec)(_shout.Meter, function (meter) {
  return meter.length();
}, _enclose.fn(function (length) {
  return new _shout.Meter(length);
}, '{"v":1,"at":"src/cases.ts:42:3","label":"anonymous","form":"arrow","code":"length => new Meter(length)","captures":[{"name":"Meter","kind":"import","module":"shout","export":"Meter"}]}', function () {
  return {
    Meter: [function () {
      return _shout.Meter;
    }]
  };
}));
function scale(n) {
  return this.factor * n;
}
function countTo(end) {
  var _n;
  return _regenerator().w(function (_context) {
    while (1) switch (_context.n) {
      case 0:
        _n = 1;
      case 1:
        if (!(_n <= end)) {
          _context.n = 3;
          break;
        }
        _context.n = 2;
        return _n;
      case 2:
        _n++;
        _context.n = 1;
        break;
      case 3:
        return _context.a(2);
    }
  }, _marked);
}
var table = (0, _encloseTs.perWorker)(_enclose.fn(function () {
  return {
    squares: [0, 1, 4]
  };
}, '{"v":1,"at":"src/cases.ts:53:25","label":"anonymous","form":"arrow","code":"() => ({ squares: [0, 1, 4] })","captures":[]}'));
var halve = (0, _encloseTs.enclose)(_enclose.fn(function (n) {
  return n / 2;
}, '{"v":1,"at":"src/cases.ts:54:23","label":"anonymous","form":"arrow","code":"n => n / 2","captures":[]}'));
function runCases(_x) {
  return _runCases.apply(this, arguments);
}
function _runCases() {
  _runCases = _asyncToGenerator(/*#__PURE__*/_regenerator().m(function _callee2(ship) {
    var data, prices, greeter, count, increment, triple, key, extra, literal, helpers, meter, _t7, _t8, _t9, _t0;
    return _regenerator().w(function (_context3) {
      while (1) switch (_context3.n) {
        case 0:
          _context3.n = 1;
          return new Rotator(1, '>').run(ship, ['abc', 'de']);
        case 1:
          data = (0, _data.createData)();
          _context3.n = 2;
          return ship('data', _enclose.fn(function () {
            return (0, _data.describeData)(data);
          }, '{"v":1,"at":"src/cases.ts:60:22","label":"runCases","form":"arrow","code":"() => describeData(data)","captures":[{"name":"describeData","kind":"value","usage":{"call":true},"late":true,"certain":true},{"name":"data","kind":"value","usage":{"whole":true}}]}', function () {
            return {
              describeData: [function () {
                return _data.describeData;
              }],
              data: data
            };
          }));
        case 2:
          prices = [new _money.Money(250)];
          _context3.n = 3;
          return ship('classes', _enclose.fn(function () {
            return {
              prices: [].concat(_toConsumableArray(prices), [new _money.Money(5)]).map(function (it) {
                return [it instanceof _money.Amount, it.describe(), it.multiples()];
              }),
              norm: new _money.Point(3, 4).norm()
            };
          }, '{"v":1,"at":"src/cases.ts:63:25","label":"runCases","form":"arrow","code":"() => ({\\n    prices: [...prices, new Money(5)].map((it) => [it instanceof Amount, it.describe(), it.multiples()]),\\n    norm: new Point(3, 4).norm(),\\n})","captures":[{"name":"prices","kind":"value","usage":{"whole":true}},{"name":"Money","kind":"value","usage":{"construct":true},"late":true,"certain":true},{"name":"Amount","kind":"value","usage":{"instanceOf":true},"late":true},{"name":"Point","kind":"value","usage":{"construct":true},"late":true,"certain":true}]}', function () {
            return {
              prices: prices,
              Money: [function () {
                return _money.Money;
              }],
              Amount: [function () {
                return _money.Amount;
              }],
              Point: [function () {
                return _money.Point;
              }]
            };
          }));
        case 3:
          greeter = new Greeter();
          _context3.n = 4;
          return ship('decorated', _enclose.fn(function () {
            return greeter.greet('you');
          }, '{"v":1,"at":"src/cases.ts:69:27","label":"runCases","form":"arrow","code":"() => greeter.greet(\'you\')","captures":[{"name":"greeter","kind":"value","usage":{"members":[["greet",{"call":true}]]}}]}', function () {
            return {
              greeter: greeter
            };
          }));
        case 4:
          count = 0;
          increment = _enclose.fn({
            increment: function increment() {
              return ++count;
            }
          }.increment, '{"v":1,"at":"src/cases.ts:72:21","label":"runCases.increment","form":"arrow","code":"() => ++count.value","captures":[{"name":"count","kind":"shared","usage":{"whole":true,"write":"also"}}]}', function () {
            return {
              count: [function () {
                return count;
              }, function (value) {
                count = value;
              }]
            };
          });
          triple = _enclose.bindable(scale).bind({
            factor: 3
          });
          _context3.n = 5;
          return ship('functions', _enclose.fn(function () {
            return [increment(), increment(), count, triple(halve(4)), triple.name, _toConsumableArray(countTo(3))];
          }, '{"v":1,"at":"src/cases.ts:74:27","label":"runCases","form":"arrow","code":"() => [increment(), increment(), count.value, triple(halve(4)), triple.name, [...countTo(3)]]","captures":[{"name":"increment","kind":"value","usage":{"call":true}},{"name":"count","kind":"shared","usage":{"whole":true}},{"name":"triple","kind":"value","usage":{"call":true,"members":[["name",{"whole":true}]]}},{"name":"halve","kind":"value","usage":{"call":true},"late":true,"certain":true},{"name":"countTo","kind":"value","usage":{"call":true}}]}', function () {
            return {
              increment: increment,
              count: [function () {
                return count;
              }],
              triple: triple,
              halve: [function () {
                return halve;
              }],
              countTo: countTo
            };
          }));
        case 5:
          key = ['dou', 'ble'].join('');
          extra = {
            unit: 'cm'
          };
          _t7 = _enclose;
          _t8 = _objectSpread;
          _t9 = _defineProperty;
          _t0 = _defineProperty;
          literal = _t7.object.call(_t7, _t8(_t9(_t0({
            size: 4,
            get area() {
              return Math.pow(this.size, 2);
            }
          }, _enclose.key(key, "src/cases.ts:83:5"), function (n) {
            return 2 * n;
          }), _enclose.key("".concat(key, "d"), "src/cases.ts:86:18"), _enclose.fn(_enclose.named(function (n) {
            return 4 * n;
          }, "src/cases.ts:86:18"), '{"v":1,"at":"src/cases.ts:86:18","label":"runCases.literal","form":"arrow","code":"n => 4 * n","captures":[]}')), _enclose.foreign(extra)), '{"v":1,"members":[{"key":"area","at":"src/cases.ts:80:5","label":"runCases.literal.area","form":"get","code":"get _() {\\n    return this.size ** 2;\\n}","captures":[],"this":{"members":[["size",{"whole":true}]]}},{"at":"src/cases.ts:83:5","label":"runCases.literal.[key]","form":"method","code":"_(n) {\\n    return 2 * n;\\n}","captures":[]}]}');
          _context3.n = 6;
          return ship('literals', _enclose.fn(function () {
            var members = literal;
            return [Object.keys(literal), literal.area, members[key](1), members["".concat(key, "d")](1), members["".concat(key, "d")].name];
          }, '{"v":1,"at":"src/cases.ts:89:26","label":"runCases","form":"arrow","code":"() => {\\n    const members = literal;\\n    return [Object.keys(literal), literal.area, members[key](1), members[`${key}d`](1), members[`${key}d`].name];\\n}","captures":[{"name":"literal","kind":"value","usage":{"whole":true,"members":[["area",{"whole":true}]]}},{"name":"key","kind":"value","usage":{"whole":true}}]}', function () {
            return {
              literal: literal,
              key: key
            };
          }));
        case 6:
          helpers = {
            shout: _shout.shout,
            platform: _enclose.required(require('node:os'), "node:os").platform
          };
          _context3.n = 7;
          return ship('imports', _enclose.fn(/*#__PURE__*/_asyncToGenerator(/*#__PURE__*/_regenerator().m(function _callee() {
            var _t, _t2, _t3, _t4, _t5, _t6;
            return _regenerator().w(function (_context2) {
              while (1) switch (_context2.n) {
                case 0:
                  _t = (0, _shout.shout)('named');
                  _t2 = helpers.shout('held');
                  _t3 = _typeof(helpers.platform());
                  _t4 = _nodePath.posix.basename('a/b');
                  _context2.n = 1;
                  return Promise.resolve().then(function () {
                    return _interopRequireWildcard(require('node:querystring'));
                  });
                case 1:
                  _t5 = _context2.v.escape('a b');
                  _t6 = require('node:util').format('%d', 7);
                  return _context2.a(2, [_t, _t2, _t3, _t4, _t5, _t6]);
              }
            }, _callee);
          })), '{"v":1,"at":"src/cases.ts:95:25","label":"runCases","form":"arrow","code":"async () => [\\n    shout(\'named\'),\\n    helpers.shout(\'held\'),\\n    typeof helpers.platform(),\\n    posix.basename(\'a/b\'),\\n    (await import$(\'node:querystring\')).escape(\'a b\'),\\n    require(\'node:util\').format(\'%d\', 7),\\n]","coroutine":true,"captures":[{"name":"shout","kind":"import","module":"shout","export":"shout"},{"name":"helpers","kind":"value","usage":{"members":[["shout",{"call":true}],["platform",{"call":true}]]}},{"name":"posix","kind":"import","module":"node:path","export":"posix"},{"name":"import$","kind":"dynamic-import"},{"name":"require","kind":"require"}]}', function () {
            return {
              shout: [function () {
                return _shout.shout;
              }],
              helpers: helpers,
              posix: [function () {
                return _nodePath.posix;
              }]
            };
          }));
        case 7:
          meter = new _shout.Meter(12);
          _context3.n = 8;
          return ship('codec', _enclose.fn(function () {
            return [meter instanceof _shout.Meter, meter.length()];
          }, '{"v":1,"at":"src/cases.ts:105:23","label":"runCases","form":"arrow","code":"() => [meter instanceof Meter, meter.length()]","captures":[{"name":"meter","kind":"value","usage":{"whole":true,"members":[["length",{"call":true}]]}},{"name":"Meter","kind":"import","module":"shout","export":"Meter"}]}', function () {
            return {
              meter: meter,
              Meter: [function () {
                return _shout.Meter;
              }]
            };
          }));
        case 8:
          _context3.n = 9;
          return ship('per-worker', _enclose.fn(function () {
            return [table.get().squares, table.get() === table.get()];
          }, '{"v":1,"at":"src/cases.ts:107:28","label":"runCases","form":"arrow","code":"() => [table.get().squares, table.get() === table.get()]","captures":[{"name":"table","kind":"value","usage":{"members":[["get",{"call":true}]]},"late":true,"certain":true}]}', function () {
            return {
              table: [function () {
                return table;
              }]
            };
          }));
        case 9:
          return _context3.a(2);
      }
    }, _callee2);
  }));
  return _runCases.apply(this, arguments);
}