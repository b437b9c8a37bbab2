const _enclose = require("enclose-ts/marks");
_enclose.fn(Temp, _enclose$Temp(), () => ({
  "use strict": function () {
    return !this;
  }(),
  Socket: [() => Socket]
}));
_enclose.fn(Box, _enclose$Box(), () => ({
  "use strict": function () {
    return !this;
  }()
}));
// skip-hosts: vitest (it leaves `require` to Node, which cannot load TypeScript)
const {
  Socket
} = _enclose.required(require('node:net'), "node:net");
const {
  remote
} = require('../../support/remote');
function Temp(c) {
  this.c = c;
  this.link = new Socket();
}
Object.defineProperty(Temp.prototype, 'f', {
  get: _enclose.fn({
    get: function () {
      return this.c * 9 / 5 + 32;
    }
  }.get, _enclose$get(), () => ({
    "use strict": function () {
      return !this;
    }()
  }))
});
Object.defineProperties(Temp.prototype, {
  k: _enclose.object({
    get() {
      return this.c + 273;
    }
  }, _enclose$definition(), () => ({
    "use strict": function () {
      return !this;
    }()
  }))
});
Object.assign(Temp.prototype, _enclose.object({
  show() {
    return this.f + '/' + this.k;
  }
}, _enclose$definition$2(), () => ({
  "use strict": function () {
    return !this;
  }()
})));
function Box() {
  this.n = 2;
}
Box.prototype = {
  constructor: Box,
  twice: _enclose.fn({
    twice: function () {
      return this.n * 2;
    }
  }.twice, _enclose$Box_twice(), () => ({
    "use strict": function () {
      return !this;
    }()
  }))
};
exports.main = () => {
  const t = new Temp(10);
  const boxes = [new Box()];
  return remote(_enclose.fn(() => [t.show(), boxes.map(b => b.twice()), new Box().twice(), boxes[0] instanceof Box], _enclose$exports_main(), () => ({
    "use strict": function () {
      return !this;
    }(),
    t: t,
    boxes: boxes,
    Box: Box
  })));
};
function _enclose$Temp() {
  return '{"v":1,"at":"src/narrowing/defined-accessors/input.cjs:5:1","label":"Temp","form":"function","code":"function (c) {\\n    this.c = c;\\n    this.link = new Socket();\\n}","sloppy":true,"captures":[{"name":"Socket","kind":"import","module":"node:net","export":"Socket"}],"this":{"members":[["c",{"write":"only"}],["link",{"write":"only"}]]}}';
}
function _enclose$Box() {
  return '{"v":1,"at":"src/narrowing/defined-accessors/input.cjs:30:1","label":"Box","form":"function","code":"function () {\\n    this.n = 2;\\n}","sloppy":true,"captures":[],"this":{"members":[["n",{"write":"only"}]]}}';
}
function _enclose$get() {
  return '{"v":1,"at":"src/narrowing/defined-accessors/input.cjs:11:8","label":"get","form":"function","code":"function () {\\n    return (this.c * 9) / 5 + 32;\\n}","sloppy":true,"captures":[],"this":{"members":[["c",{"whole":true}]]}}';
}
function _enclose$definition() {
  return '{"v":1,"members":[{"key":"get","at":"src/narrowing/defined-accessors/input.cjs:18:5","label":"k.get","form":"method","code":"_() {\\n    return this.c + 273;\\n}","sloppy":true,"captures":[],"this":{"members":[["c",{"whole":true}]]}}]}';
}
function _enclose$definition$2() {
  return '{"v":1,"members":[{"key":"show","at":"src/narrowing/defined-accessors/input.cjs:25:3","label":"show","form":"method","code":"_() {\\n    return this.f + \'/\' + this.k;\\n}","sloppy":true,"captures":[],"this":{"members":[["f",{"whole":true,"printed":true}],["k",{"whole":true}]]}}]}';
}
function _enclose$Box_twice() {
  return '{"v":1,"at":"src/narrowing/defined-accessors/input.cjs:36:10","label":"Box.twice","form":"function","code":"function () {\\n    return this.n * 2;\\n}","sloppy":true,"captures":[],"this":{"members":[["n",{"whole":true}]]}}';
}
function _enclose$exports_main() {
  return '{"v":1,"at":"src/narrowing/defined-accessors/input.cjs:44:17","label":"exports.main","form":"arrow","code":"() => [t.show(), boxes.map((b) => b.twice()), new Box().twice(), boxes[0] instanceof Box]","sloppy":true,"captures":[{"name":"t","kind":"value","usage":{"members":[["show",{"call":true}]]}},{"name":"boxes","kind":"value","usage":{"members":[["map",{"call":true}],["0",{"whole":true}]]}},{"name":"Box","kind":"value","usage":{"construct":true,"instanceOf":true}}]}';
}
