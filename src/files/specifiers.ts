/** Finds what a text imports without parsing it, and so may find too much. */
export const SPECIFIER = /\b(?:from|import|require)[\s(]*['"`]([^'"`\s][^'"`\n]*)['"`]/g;

export const packageOf = (specifier: string): string =>
  specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
