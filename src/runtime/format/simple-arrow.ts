import type { FunctionDefinition } from './definition';

/** Whether the values of its captures are all that a function of this definition needs. */
export const readsOnlyConstants = (definition: FunctionDefinition): boolean =>
  definition.form === 'arrow' &&
  !(definition.this || definition.super || definition.within || definition.refusal) &&
  definition.captures.every((capture) => capture.kind === 'value' && !capture.late);
