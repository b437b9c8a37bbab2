// skip-hosts: vitest (it leaves `require` to Node, which cannot load TypeScript)
const { Socket } = require('node:net');
const { remote } = require('../../support/remote');

function Temp(c) {
  this.c = c;
  this.link = new Socket();
}

Object.defineProperty(Temp.prototype, 'f', {
  get: function () {
    return (this.c * 9) / 5 + 32;
  },
});

Object.defineProperties(Temp.prototype, {
  k: {
    get() {
      return this.c + 273;
    },
  },
});

Object.assign(Temp.prototype, {
  show() {
    return this.f + '/' + this.k;
  },
});

function Box() {
  this.n = 2;
}

Box.prototype = {
  constructor: Box,
  twice: function () {
    return this.n * 2;
  },
};

exports.main = () => {
  const t = new Temp(10);
  const boxes = [new Box()];
  return remote(() => [t.show(), boxes.map((b) => b.twice()), new Box().twice(), boxes[0] instanceof Box]);
};
