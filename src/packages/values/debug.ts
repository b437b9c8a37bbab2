// debug. Whether a namespace is enabled is the sender's choice, whatever the worker's environment says.
import { hasOwn } from './shapes';
import { Made, type PackageValues } from './types';

export const DEBUG: PackageValues = {
  name: 'debug',
  way: 'logger',
  uncheckedTypes: [{ module: 'debug', names: ['Debugger'] }],
  isFunction: (fn) => hasOwn(fn, 'namespace', 'enabled', 'useColors', 'extend', 'destroy'),
  remake(log, sender) {
    const settings = Object.entries(log).filter(([key]) => key !== 'extend' && key !== 'destroy');
    return new Made(
      '(createDebug, settings) => Object.assign(createDebug(settings.namespace), settings)',
      sender.findOwner(log.destroy) ?? sender.named('debug', 'default'),
      { ...Object.fromEntries(settings), enabled: !!log.enabled },
    );
  },
};
