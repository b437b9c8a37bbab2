import type { SetupEntry } from '../entry';

/** Its calls build and run pipelines. What is registered for its serializer, it takes to its workers itself. */
export const apacheBeam: SetupEntry = { setup: [] };
