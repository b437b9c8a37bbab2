import type { SetupEntry } from '../entry';

export const sinclairTypebox: SetupEntry = {
  setup: ['FormatRegistry.Delete', 'FormatRegistry.Clear', 'TypeRegistry.Delete', 'TypeRegistry.Clear'],
  settings: ['FormatRegistry.Set', 'TypeRegistry.Set', 'SetErrorFunction'],
};
