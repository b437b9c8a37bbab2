import type { SetupEntry } from '../entry';

export const valibot: SetupEntry = {
  setup: [
    'setSpecificMessage',
    'deleteSpecificMessage',
    'deleteGlobalConfig',
    'deleteGlobalMessage',
    'deleteSchemaMessage',
    'setGlobalMessage',
    'setSchemaMessage',
  ],
  settings: ['setGlobalConfig'],
};
