// skip-hosts: vitest (it leaves `require` to Node, which cannot load TypeScript)
const { Socket } = require('node:net');
const { remote } = require('../../support/remote');

function Animal(name) {
  this.name = name;
  this.link = new Socket();
}

Animal.prototype.describe = function () {
  return 'I am ' + this.name;
};

Animal.prototype.run = function () {
  var self = this;
  return remote(function (end) {
    return self.describe() + end;
  }, '!');
};

function Dog(name) {
  Animal.call(this, name);
  this.sound = 'woof';
}

Dog.prototype = Object.create(Animal.prototype);
Dog.prototype.constructor = Dog;

Dog.prototype.describe = function () {
  return Animal.prototype.describe.call(this) + ', ' + this.sound;
};

exports.main = async () => [await new Animal('a').run(), await new Dog('d').run()];
