import type { Factory, ScopeFactory, Template } from '../../runtime/format/template';

/** Each is one function, or all those that share a class's private names, which are given as JSON. */
export type EmittedCode = [privateNames: string, keys: string[], factory: Factory | ScopeFactory][];

/** All that a factory's text depends on but the function's name and length. Other builds' code never matches. */
export const keyOfTemplate = ({
  form,
  code,
  prelude,
  captures = [],
  super: usesSuper,
  sloppy,
  dead,
}: Template): string => JSON.stringify([form, code, prelude, captures, usesSuper, sloppy, dead]);
