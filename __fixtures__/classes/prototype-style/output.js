const _enclose = require("enclose-ts/marks");
_enclose.fn(Animal, _enclose$Animal(), () => ({
  "use strict": function () {
    return !this;
  }(),
  Socket: [() => Socket]
}));
_enclose.fn(Dog, _enclose$Dog(), () => ({
  "use strict": function () {
    return !this;
  }(),
  Animal: Animal
}));
// skip-hosts: vitest (it leaves `require` to Node, which cannot load TypeScript)
const {
  Socket
} = _enclose.required(require('node:net'), "node:net");
const {
  remote
} = require('../../support/remote');
function Animal(name) {
  this.name = name;
  this.link = new Socket();
}
Animal.prototype.describe = _enclose.fn(function () {
  return 'I am ' + this.name;
}, _enclose$Animal_describe(), () => ({
  "use strict": function () {
    return !this;
  }()
}));
Animal.prototype.run = _enclose.fn(function () {
  var self = this;
  return remote(_enclose.fn(function (end) {
    return self.describe() + end;
  }, _enclose$Animal_run$2(), () => ({
    "use strict": function () {
      return !this;
    }(),
    self: self
  })), '!');
}, _enclose$Animal_run(), () => ({
  "use strict": function () {
    return !this;
  }(),
  remote: remote
}));
function Dog(name) {
  Animal.call(this, name);
  this.sound = 'woof';
}
Dog.prototype = Object.create(Animal.prototype);
Dog.prototype.constructor = Dog;
Dog.prototype.describe = _enclose.fn(function () {
  return Animal.prototype.describe.call(this) + ', ' + this.sound;
}, _enclose$Dog_describe(), () => ({
  "use strict": function () {
    return !this;
  }(),
  Animal: Animal
}));
exports.main = async () => [await new Animal('a').run(), await new Dog('d').run()];
function _enclose$Animal() {
  return '{"v":1,"at":"src/classes/prototype-style/input.cjs:5:1","label":"Animal","form":"function","code":"function (name) {\\n    this.name = name;\\n    this.link = new Socket();\\n}","sloppy":true,"captures":[{"name":"Socket","kind":"import","module":"node:net","export":"Socket"}],"this":{"members":[["name",{"write":"only"}],["link",{"write":"only"}]]}}';
}
function _enclose$Dog() {
  return '{"v":1,"at":"src/classes/prototype-style/input.cjs:21:1","label":"Dog","form":"function","code":"function (name) {\\n    Animal.call(this, name);\\n    this.sound = \'woof\';\\n}","sloppy":true,"captures":[{"name":"Animal","kind":"value","usage":{"members":[["call",{"call":true}]]}}],"this":{"members":[["sound",{"write":"only"}]],"receiverOf":[["Animal"]]},"parameters":[{"argumentOf":[[["Animal"],0,"borrowed"]]}]}';
}
function _enclose$Animal_describe() {
  return '{"v":1,"at":"src/classes/prototype-style/input.cjs:10:29","label":"Animal.describe","form":"function","code":"function () {\\n    return \'I am \' + this.name;\\n}","sloppy":true,"captures":[],"this":{"members":[["name",{"whole":true,"printed":true}]]}}';
}
function _enclose$Animal_run() {
  return '{"v":1,"at":"src/classes/prototype-style/input.cjs:14:24","label":"Animal.run","form":"function","code":"function () {\\n    var self = this;\\n    return remote(function (end) {\\n        return self.describe() + end;\\n    }, \'!\');\\n}","sloppy":true,"captures":[{"name":"remote","kind":"value","usage":{"call":true}}],"this":{"members":[["describe",{"call":true}]]}}';
}
function _enclose$Animal_run$2() {
  return '{"v":1,"at":"src/classes/prototype-style/input.cjs:16:17","label":"Animal.run","form":"function","code":"function (end) {\\n    return self.describe() + end;\\n}","sloppy":true,"captures":[{"name":"self","kind":"value","usage":{"members":[["describe",{"call":true}]]}}]}';
}
function _enclose$Dog_describe() {
  return '{"v":1,"at":"src/classes/prototype-style/input.cjs:29:26","label":"Dog.describe","form":"function","code":"function () {\\n    return Animal.prototype.describe.call(this) + \', \' + this.sound;\\n}","sloppy":true,"captures":[{"name":"Animal","kind":"value","usage":{"members":[["prototype",{"members":[["describe",{"members":[["call",{"call":true}]]}]]}]]}}],"this":{"members":[["sound",{"whole":true}]],"receiverOf":[["Animal","prototype","describe"]]}}';
}
