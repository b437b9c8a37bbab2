"use strict";

var _enclose = require("enclose-ts/marks");
Object.defineProperty(exports, "__esModule", {
  value: true
});
exports.Point = exports.Money = exports.Amount = void 0;
var _Amount, _Money, _Point;
function _typeof(o) { "@babel/helpers - typeof"; return _typeof = "function" == typeof Symbol && "symbol" == typeof Symbol.iterator ? function (o) { return typeof o; } : function (o) { return o && "function" == typeof Symbol && o.constructor === Symbol && o !== Symbol.prototype ? "symbol" : typeof o; }, _typeof(o); }
function _superPropGet(t, o, e, r) { var p = _get(_getPrototypeOf(1 & r ? t.prototype : t), o, e); return 2 & r && "function" == typeof p ? function (t) { return p.apply(e, t); } : p; }
function _get() { return _get = "undefined" != typeof Reflect && Reflect.get ? Reflect.get.bind() : function (e, t, r) { var p = _superPropBase(e, t); if (p) { var n = Object.getOwnPropertyDescriptor(p, t); return n.get ? n.get.call(arguments.length < 3 ? e : r) : n.value; } }, _get.apply(null, arguments); }
function _superPropBase(t, o) { for (; !{}.hasOwnProperty.call(t, o) && null !== (t = _getPrototypeOf(t));); return t; }
function _classPrivateMethodInitSpec(e, a) { _checkPrivateRedeclaration(e, a), a.add(e); }
function _classPrivateFieldInitSpec(e, t, a) { _checkPrivateRedeclaration(e, t), t.set(e, a); }
function _checkPrivateRedeclaration(e, t) { if (t.has(e)) throw new TypeError("Cannot initialize the same private elements twice on an object"); }
function _checkInRHS(e) { if (Object(e) !== e) throw TypeError("right-hand side of 'in' should be an object, got " + (null !== e ? _typeof(e) : "null")); return e; }
function _classPrivateGetter(s, r, a) { return a(_assertClassBrand(s, r)); }
function _classPrivateFieldSet(s, a, r) { return s.set(_assertClassBrand(s, a), r), r; }
function _classPrivateFieldGet(s, a) { return s.get(_assertClassBrand(s, a)); }
function _assertClassBrand(e, t, n) { if ("function" == typeof e ? e === t : e.has(t)) return arguments.length < 3 ? t : n; throw new TypeError("Private element is not present on this object"); }
function _callSuper(t, o, e) { return o = _getPrototypeOf(o), _possibleConstructorReturn(t, _isNativeReflectConstruct() ? Reflect.construct(o, e || [], _getPrototypeOf(t).constructor) : o.apply(t, e)); }
function _possibleConstructorReturn(t, e) { if (e && ("object" == _typeof(e) || "function" == typeof e)) return e; if (void 0 !== e) throw new TypeError("Derived constructors may only return object or undefined"); return _assertThisInitialized(t); }
function _assertThisInitialized(e) { if (void 0 === e) throw new ReferenceError("this hasn't been initialised - super() hasn't been called"); return e; }
function _isNativeReflectConstruct() { try { var t = !Boolean.prototype.valueOf.call(Reflect.construct(Boolean, [], function () {})); } catch (t) {} return (_isNativeReflectConstruct = function _isNativeReflectConstruct() { return !!t; })(); }
function _getPrototypeOf(t) { return _getPrototypeOf = Object.setPrototypeOf ? Object.getPrototypeOf.bind() : function (t) { return t.__proto__ || Object.getPrototypeOf(t); }, _getPrototypeOf(t); }
function _inherits(t, e) { if ("function" != typeof e && null !== e) throw new TypeError("Super expression must either be null or a function"); t.prototype = Object.create(e && e.prototype, { constructor: { value: t, writable: !0, configurable: !0 } }), Object.defineProperty(t, "prototype", { writable: !1 }), e && _setPrototypeOf(t, e); }
function _setPrototypeOf(t, e) { return _setPrototypeOf = Object.setPrototypeOf ? Object.setPrototypeOf.bind() : function (t, e) { return t.__proto__ = e, t; }, _setPrototypeOf(t, e); }
function _defineProperty(e, r, t) { return (r = _toPropertyKey(r)) in e ? Object.defineProperty(e, r, { value: t, enumerable: !0, configurable: !0, writable: !0 }) : e[r] = t, e; }
function _classCallCheck(a, o) { if (!{}.isPrototypeOf.call(o.prototype, a)) throw new TypeError("Cannot call a class as a function"); }
function _defineProperties(e, r) { for (var t = 0; t < r.length; t++) { var o = r[t]; o.enumerable = o.enumerable || !1, o.configurable = !0, "value" in o && (o.writable = !0), Object.defineProperty(e, _toPropertyKey(o.key), o); } }
function _createClass(e, r, t) { return r && _defineProperties(e.prototype, r), t && _defineProperties(e, t), Object.defineProperty(e, "prototype", { writable: !1 }), e; }
function _toPropertyKey(t) { var i = _toPrimitive(t, "string"); return "symbol" == _typeof(i) ? i : i + ""; }
function _toPrimitive(t, e) { if ("object" != _typeof(t) && "function" != typeof t || !t) return t; for (var i, o, r = _toPrimitive.call, n = "undefined" != typeof Symbol && null != (i = t[Symbol.toPrimitive]), f = n ? 1 : 2; f--;) if ((n || "function" == typeof (i = "string" === e == !f ? t.valueOf : t.toString)) && ("object" != _typeof(o = n ? r.call(i, t, e || "default") : r.call(i, t)) && "function" != typeof o || !o)) return o; throw new TypeError(n ? "@@toPrimitive must return a primitive value." : "Cannot convert object to primitive value"); }
var _enclose_fields_found;
function _enclose_fields() {
  if (_enclose_fields_found >= 0) return _enclose_fields_found;
  var found = 0;
  var Base = /*#__PURE__*/function () {
    function Base() {
      _classCallCheck(this, Base);
    }
    return _createClass(Base, [{
      key: "inherited",
      set: function set(value) {
        found = value;
      }
    }]);
  }();
  var Probe = /*#__PURE__*/function (_Base) {
    function Probe() {
      var _this;
      var parameter = arguments.length > 0 && arguments[0] !== undefined ? arguments[0] : 2;
      _classCallCheck(this, Probe);
      _this = _callSuper(this, Probe);
      _defineProperty(_this, "field", 1);
      _defineProperty(_this, "inherited", 1);
      _this.parameter = parameter;
      return _this;
    }
    _inherits(Probe, _Base);
    return _createClass(Probe);
  }(Base);
  var probe = new Probe(),
    values = [];
  for (var key in probe) values.push(probe[key]);
  if (values[0] === void 0 || values[1] === void 0 && values[0] === 2) found += 2;
  if (values[0] === 2) found += 4;
  return _enclose_fields_found = found;
}
var Amount = exports.Amount = /*#__PURE__*/function () {
  function Amount() {
    _classCallCheck(this, Amount);
  }
  return _createClass(Amount, [{
    key: "describe",
    value: function describe() {
      return 'amount';
    }
  }]);
}();
_Amount = Amount;
_enclose.type(_Amount, '{"v":1,"id":"src/money.ts:1:1","at":"src/money.ts:1:1","label":"Amount","members":[{"key":"describe","at":"src/money.ts:2:3","label":"Amount.describe","form":"method","code":"_() {\\n    return \'amount\';\\n}","captures":[]}],"construct":{"at":"src/money.ts:1:1","label":"Amount","form":"class","code":"class {\\n}","captures":[]}}');
var _cents = /*#__PURE__*/new WeakMap();
var _Money_brand = /*#__PURE__*/new WeakSet();
var Money = exports.Money = /*#__PURE__*/function (_Amount2) {
  function Money(cents) {
    var _Money$made, _Money$made2, _this3;
    _classCallCheck(this, Money);
    _this3 = _callSuper(this, Money);
    _classPrivateMethodInitSpec(_this3, _Money_brand);
    _classPrivateFieldInitSpec(_this3, _cents, void 0);
    _classPrivateFieldSet(_cents, _this3, cents);
    _made._ = (_Money$made = _made._, _Money$made2 = _Money$made++, _Money$made), _Money$made2;
    return _this3;
  }
  _inherits(Money, _Amount2);
  return _createClass(Money, [{
    key: "multiples",
    value: function multiples() {
      return [1, 2].map(_enclose.privateMethod(_assertClassBrand(_Money_brand, this, _times), Money, "src/money.ts:7:1", "#times", true), this);
    }
  }, {
    key: "describe",
    value: function describe() {
      return "".concat(_superPropGet(Money, "describe", this, 3)([]), " ").concat(_classPrivateGetter(_Money_brand, this, _get_euros), ", ").concat(_made._ > 0 ? 'counted' : 'not counted');
    }
  }]);
}(Amount);
_Money = Money;
function _get_euros(_this2) {
  return _classPrivateFieldGet(_cents, _this2) / 100;
}
function _times(factor) {
  return _classPrivateFieldGet(_cents, this) * factor;
}
_enclose.type(_Money, '{"v":1,"id":"src/money.ts:7:1","at":"src/money.ts:7:1","label":"Money","members":[{"key":"#euros","private":true,"at":"src/money.ts:17:3","label":"Money.#euros","form":"get","code":"get _() {\\n    return this.#cents / 100;\\n}","captures":[],"this":{"members":[["#cents",{"whole":true},"src/money.ts:7:1"]]},"within":{"classId":"src/money.ts:7:1","privateNames":true}},{"key":"#times","private":true,"at":"src/money.ts:21:3","label":"Money.#times","form":"method","code":"_(factor) {\\n    return this.#cents * factor;\\n}","captures":[],"this":{"members":[["#cents",{"whole":true},"src/money.ts:7:1"]]},"within":{"classId":"src/money.ts:7:1","privateNames":true}},{"key":"multiples","at":"src/money.ts:25:3","label":"Money.multiples","form":"method","code":"_() {\\n    return [1, 2].map(this.#times, this);\\n}","captures":[],"this":{"whole":true,"members":[["#times",{"whole":true},"src/money.ts:7:1"]]},"within":{"classId":"src/money.ts:7:1","privateNames":true}},{"key":"describe","at":"src/money.ts:29:3","label":"Money.describe","form":"method","code":"_() {\\n    return `${super.describe()} ${this.#euros}, ${Money.#made > 0 ? \'counted\' : \'not counted\'}`;\\n}","captures":[{"name":"Money","kind":"value","usage":{"members":[["#made",{"whole":true},"src/money.ts:7:1"]]},"late":true}],"this":{"members":[["#euros",{"whole":true},"src/money.ts:7:1"]]},"super":{"members":[["describe",{"call":true}]]},"within":{"classId":"src/money.ts:7:1","privateNames":true}}],"construct":{"at":"src/money.ts:7:1","label":"Money","form":"class","code":"class extends $enclose_parent {\\n    #$enclose_0 = $enclose_brand(this);\\n    constructor(cents) {\\n        super();\\n        this.#cents = cents;\\n        Money.#made++;\\n    }\\n}","captures":[{"name":"Money","kind":"value","usage":{"members":[["#made",{"whole":true,"write":"also"},"src/money.ts:7:1"]]},"late":true}],"within":{"classId":"src/money.ts:7:1","privateNames":true}},"derived":true,"privateNames":[{"name":"#made","kind":"field","static":true},{"name":"#cents","kind":"field"},{"name":"#euros","kind":"accessor"},{"name":"#times","kind":"method"}]}', function () {
  return {
    Money: [function () {
      return _Money;
    }],
    "#made": function made(object) {
      return _assertClassBrand(_Money, object, _made)._;
    },
    "#cents": function cents(object) {
      return _classPrivateFieldGet(_cents, object);
    },
    "#": function _(object) {
      return _cents.has(_checkInRHS(object));
    }
  };
});
var _made = {
  _: 0
};
var Point = exports.Point = /*#__PURE__*/function () {
  function Point(x, y) {
    _classCallCheck(this, Point);
    this.x = x;
    this.y = y;
  }
  return _createClass(Point, [{
    key: "norm",
    value: function norm() {
      return Math.hypot(this.x, this.y);
    }
  }]);
}();
_Point = Point;
_enclose.type(_Point, ['{"v":1,"id":"src/money.ts:34:1","at":"src/money.ts:34:1","label":"Point","members":[{"key":"norm","at":"src/money.ts:40:3","label":"Point.norm","form":"method","code":"_() {\\n    return Math.hypot(this.x, this.y);\\n}","captures":[],"this":{"members":[["x",{"whole":true}],["y",{"whole":true}]]}}],"construct":{"at":"src/money.ts:34:1","label":"Point","form":"class","code":"class {\\n    constructor(x, y) {\\n        this.x = x;\\n        this.y = y;\\n    }\\n}","captures":[]}}', '{"v":1,"id":"src/money.ts:34:1","at":"src/money.ts:34:1","label":"Point","members":[{"key":"norm","at":"src/money.ts:40:3","label":"Point.norm","form":"method","code":"_() {\\n    return Math.hypot(this.x, this.y);\\n}","captures":[],"this":{"members":[["x",{"whole":true}],["y",{"whole":true}]]}}],"construct":{"at":"src/money.ts:34:1","label":"Point","form":"class","code":"class {\\n    x;\\n    y;\\n    constructor(x, y) {\\n        this.x = x;\\n        this.y = y;\\n    }\\n}","captures":[]}}'][[0, 0, 0, 0, 0, 0, 1, 0][_enclose_fields()]]);