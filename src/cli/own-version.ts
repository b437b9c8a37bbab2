export const ownVersion = (): string => (require('enclose-ts/package.json') as { version: string }).version;
