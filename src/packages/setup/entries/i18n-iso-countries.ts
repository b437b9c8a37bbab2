import type { SetupEntry } from '../entry';

export const i18nIsoCountries: SetupEntry = { once: ['registerLocale'] };
