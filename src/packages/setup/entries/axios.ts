import type { SetupEntry } from '../entry';

/** `defaults` is set up by assignment. */
export const axios: SetupEntry = {
  setup: ['request.use', 'response.use', 'request.eject', 'response.eject', 'request.clear', 'response.clear'],
};
