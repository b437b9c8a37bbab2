import type { SetupEntry } from '../entry';

export const momentDurationFormat: SetupEntry = {
  once: ['default'],
  extends: ['moment', 'moment-timezone'],
  effects: ['moment-duration-format'],
};
