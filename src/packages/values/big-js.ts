// big.js. `Big()` makes a copy of the class, which shares its prototype.
import { copyOfClass, NUMBER_FIELDS } from './digits';
import { byFields, prototypeOf } from './fields';
import { hasOwn, own, staticsOf } from './shapes';
import { type Export, Made, type PackageValues, type Sender } from './types';

const isClass = (fn: unknown): boolean => hasOwn(fn, 'DP', 'RM', 'NE', 'PE') && hasOwn(own(fn, 'prototype'), 'cmp');

const rootOf = (prototype: object, sender: Sender): Export =>
  sender.findOwner(prototype) ?? sender.named('big.js', 'default');

export const BIG_JS: PackageValues = {
  name: 'big.js',
  way: 'codec',
  types: [{ module: 'big.js', names: ['Big'] }],
  isPrototype: (prototype, sample) =>
    isClass(own(sample, 'constructor')) && own(own(sample, 'constructor'), 'prototype') === prototype,
  formOf: (prototype, sender) => byFields(prototypeOf(rootOf(prototype, sender)), NUMBER_FIELDS),
  isFunction: isClass,
  remake: (type, sender) =>
    new Made(
      copyOfClass('Root()'),
      rootOf(type.prototype, sender),
      staticsOf(type, sender),
      !sender.findOwner(type.prototype),
    ),
};
