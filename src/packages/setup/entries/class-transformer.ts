import type { SetupEntry } from '../entry';

export const classTransformer: SetupEntry = { setup: [], decorators: 'repeat' };
