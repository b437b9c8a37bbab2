const SECRET_NAME =
  /(?:^|_)(?:pass(?:word|wd|phrase)|secrets?|credentials?|token|jwt|authorization|(?:api|private|access|secret|signing|encryption)_?key)$/;

const inSnakeCase = (name: string): string =>
  name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replaceAll('-', '_')
    .toLowerCase();

export const isNamedLikeSecret = (name: string): boolean => SECRET_NAME.test(inSnakeCase(name));
