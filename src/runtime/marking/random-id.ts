const randomPart = (): string => Math.random().toString(36).slice(2, 10);

/** Tells a value from those of every other sender. */
export const randomId = (): string => Date.now().toString(36) + randomPart() + randomPart();
