import type { SetupEntry } from '../entry';

export const classValidator: SetupEntry = {
  setup: ['useContainer', 'registerSchema'],
  registrations: ['registerDecorator'],
  decorators: 'repeat',
};
