import type { SetupEntry } from '../entry';

/** It is set up by changing `defaults`. */
export const sanitizeHtml: SetupEntry = { setup: [] };
