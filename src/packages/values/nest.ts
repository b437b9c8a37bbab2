// Nest's Logger and ConsoleLogger.
import { byFields, copied, type Field, prototypeOf } from './fields';
import { classOf, hasOwn } from './shapes';
import { type Form, Made, type PackageValues, type Sender } from './types';

// The application sets the levels and the real logger on the class. Each copy gets its own, so no job sees another's.
const MAKE = `(Logger) => ([context, options, value]) =>
  Object.defineProperty(new Logger(context, options), 'localInstance', { value })`;

/** The levels may be the array that the class holds, which the worker's class does not. */
const OPTIONS: Field = { pack: (options) => ({ ...options, logLevels: options.logLevels && [...options.logLevels] }) };

const isLogger = (prototype: object): boolean => hasOwn(prototype, 'localInstance', 'registerLocalInstanceRef');

function loggerForm(prototype: object, sender: Sender): Form {
  const decoder = new Made(MAKE, classOf(prototype, sender, '@nestjs/common', 'Logger'));
  return {
    keys: new Set(['context', 'options', 'localInstanceRef', 'localInstance']),
    // The getter keeps what it makes, so it is run on a stand-in.
    encode: (logger) => ({ decoder, wire: [logger.context, logger.options, Object.create(logger).localInstance] }),
  };
}

export const NEST: PackageValues = {
  name: '@nestjs/common',
  way: 'logger',
  uncheckedTypes: [{ module: '@nestjs/common', names: ['Logger', 'ConsoleLogger'] }],
  isPrototype: (prototype) => isLogger(prototype) || hasOwn(prototype, 'printMessages', 'setLogLevels', 'formatPid'),
  formOf: (prototype, sender) =>
    isLogger(prototype)
      ? loggerForm(prototype, sender)
      : byFields(prototypeOf(classOf(prototype, sender, '@nestjs/common', 'ConsoleLogger')), {
          ...copied('context originalContext inspectOptions'),
          options: OPTIONS,
        }),
};
