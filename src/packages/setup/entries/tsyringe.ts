import type { SetupEntry } from '../entry';

export const tsyringe: SetupEntry = {
  setup: [
    'container.register',
    'container.registerType',
    'container.registerInstance',
    'container.registerSingleton',
    'container.beforeResolution',
    'container.afterResolution',
    'container.reset',
    'container.clearInstances',
  ],
  decorators: 'repeat',
};
