import type { SetupEntry } from '../entry';

export const dayjs: SetupEntry = {
  setup: ['updateLocale'],
  once: ['extend'],
  settings: ['locale', 'tz.setDefault'],
  effects: ['dayjs/locale/'],
};
