// decimal.js and decimal.js-light. A clone shares the prototype of the package's class.
import { copyOfClass, NUMBER_FIELDS } from './digits';
import { byFields, prototypeOf } from './fields';
import { hasOwn, own, staticsOf } from './shapes';
import { type Export, type Foreign, Made, type PackageValues, type Sender } from './types';

const isPrototype = (prototype: unknown): boolean =>
  hasOwn(prototype, 'dividedToIntegerBy', 'toSignificantDigits', 'naturalExponential');

const rootOf = (prototype: object, sender: Sender): Export =>
  sender.findOwner(prototype) ??
  sender.named(hasOwn(prototype, 'cosine') ? 'decimal.js' : 'decimal.js-light', 'default');

export const DECIMAL_JS: PackageValues = {
  name: 'decimal.js',
  way: 'codec',
  types: ['decimal.js', 'decimal.js-light'].map((module) => ({ module, names: ['Decimal'] })),
  isPrototype,
  formOf: (prototype, sender) => byFields(prototypeOf(rootOf(prototype, sender)), NUMBER_FIELDS),
  isFunction: (fn) => hasOwn(fn, 'clone', 'precision') && isPrototype(own(fn, 'prototype')),
  remake(type, sender) {
    // decimal.js-light keeps a constant in an instance of each class, and `clone` takes it as text.
    const { LN10, ...statics }: Foreign = staticsOf(type, sender);
    const copy = LN10 ? `Root.clone({ LN10: ${JSON.stringify(String(LN10))} })` : 'Root.clone()';
    return new Made(copyOfClass(copy), rootOf(type.prototype, sender), statics, !sender.findOwner(type.prototype));
  },
};
