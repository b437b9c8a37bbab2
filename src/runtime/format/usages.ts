import type { Usage } from './definition';

export const WHOLE: Usage = { whole: true };
export const CALL: Usage = { call: true };
export const CONSTRUCT: Usage = { construct: true };
/** Only the object's identity, as the place where other usages may find members. */
export const LOOK_IN: Usage = { members: [] };
