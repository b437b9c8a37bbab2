// bignumber.js. Each clone has a prototype of its own, and shows its settings through `config()`.
import { NUMBER_FIELDS } from './digits';
import { byFields, prototypeOf } from './fields';
import { hasOwn, own, staticsOf } from './shapes';
import { Made, type PackageValues } from './types';

const isPrototype = (prototype: unknown): boolean => hasOwn(prototype, 'shiftedBy', 'exponentiatedBy', 'constructor');

const CLONE = `(Root, config, statics, mayBeRoot) =>
  mayBeRoot && JSON.stringify(Root.config()) === JSON.stringify(config) ? Root : Object.assign(Root.clone(config), statics)`;

export const BIGNUMBER_JS: PackageValues = {
  name: 'bignumber.js',
  way: 'codec',
  types: [{ module: 'bignumber.js', names: ['BigNumber'] }],
  isPrototype,
  formOf: (prototype) => byFields(prototypeOf(prototype.constructor), NUMBER_FIELDS),
  isFunction: (fn) => hasOwn(fn, 'clone', 'config') && isPrototype(own(fn, 'prototype')),
  remake(type, sender) {
    // Every clone has the package's own `clone`.
    const root = sender.findOwner(type.clone);
    const config = { ...type.config(), FORMAT: { ...type.config().FORMAT } };
    return new Made(CLONE, root ?? sender.named('bignumber.js', 'default'), config, staticsOf(type, sender), !root);
  },
};
