export const name = 'imported';
export const v = 'v';
export const object = 'object';
