import type { SetupEntry } from '../entry';

export const handlebars: SetupEntry = {
  settings: ['registerHelper', 'registerPartial', 'registerDecorator'],
  setup: ['unregisterHelper', 'unregisterPartial', 'unregisterDecorator'],
};
