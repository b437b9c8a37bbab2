// A package with each usual form of global set-up. `measure` shows all of it.
const defaults = { scale: 1, nested: { offset: 0 }, list: [] };
let attached = { limits: { most: 0 } };
const helpers = new Map();
let [precision, unit, bumps, locale] = [1, 1, 0, 'en'];

class Settings {
  static get unit() {
    return unit;
  }
  static set unit(value) {
    unit = value * 10;
  }
}

class Meter {
  constructor(size) {
    this.size = size;
  }
  read() {
    return this.size * precision;
  }
}

const gauge = {
  defaults,
  Settings,
  Meter,
  configure(options) {
    precision = options.precision ?? precision;
    locale = options.locale ?? locale;
    return gauge;
  },
  register(name, helper) {
    helpers.set(name, helper);
    return gauge;
  },
  attach: (options) => void (attached = options),
  adopt: () => void helpers.set('adopted', Math.max.bind(null, defaults.scale)),
  use: (plugin) => void plugin(gauge),
  bump: () => void bumps++,
  reset: () => void helpers.clear(),
  each: (list, visit) => void list.forEach((item) => visit(item)),
  measure: (x) => [
    JSON.stringify(defaults),
    [precision, unit, bumps, locale, attached.limits.most, new Meter(x).read()],
    [...helpers].map(([name, helper]) => [name, helper(x)]),
  ],
};

module.exports = gauge;
