// zod's errors, which closures return and throw. Its schemas travel by recipe.
import { hasOwn, own } from './shapes';
import { type Export, type Foreign, type Form, Made, type PackageValues, type Sender } from './types';

const DECODER = `(ZodError) => ([issues, message, stack]) => {
  const error = new ZodError(issues);
  if (error.message !== message) Object.defineProperty(error, 'message', { value: message, writable: true, configurable: true });
  if (stack !== undefined) error.stack = stack;
  return error;
}`;

/** What the constructor makes, or a first use does. */
const KEYS = new Set('_zod issues name message stack toString format flatten addIssue addIssues isEmpty'.split(' '));

const traitsOf = (value: object): Set<string> | undefined => own(own(value, '_zod'), 'traits');
const isVersion3 = (prototype: object): boolean => hasOwn(prototype, 'format', 'flatten', 'formErrors', 'errors');

function classOf(error: Foreign, prototype: Foreign, sender: Sender): Export {
  if (isVersion3(prototype)) return sender.find(prototype.constructor) ?? sender.named('zod/v3', 'ZodError');
  const name = Object.prototype.toString.call(error) === '[object Error]' ? 'ZodRealError' : 'ZodError';
  return traitsOf(error)?.has('ZodError') ? sender.named('zod/v4', name) : sender.named('zod/v4/core', `$${name}`);
}

function formOf(prototype: object, sender: Sender): Form {
  let decoder: Made | undefined;
  return {
    keys: KEYS,
    encode: (error) => ({
      decoder: (decoder ??= new Made(DECODER, classOf(error, prototype, sender))),
      wire: [error.issues, error.message, error.stack],
    }),
  };
}

export const ZOD_ERRORS: PackageValues = {
  name: 'zod',
  way: 'codec',
  uncheckedTypes: [{ module: 'zod', names: ['ZodError', '$ZodError'] }],
  isPrototype(prototype, sample) {
    const traits = traitsOf(sample);
    return isVersion3(prototype) || (traits instanceof Set && traits.has('$ZodError'));
  },
  formOf,
};
