// A subject is what set-up changes: one package, one global, or the built-ins. Set-up travels subject by subject.

export const BUILT_INS = 'the built-ins';
const GLOBAL = 'the global ';

export interface Subject {
  name: string;
  /** The packages whose use needs this set-up. */
  users: string[];
}

/** What a payload can get at. The sender and the worker each work it out, and must agree. */
export interface Uses {
  modules: string[];
  /** The text of its functions. */
  codes: string[];
  /** Whether that text can call `require` or `import()`. */
  hasLoader: boolean;
}

export const globalSubject = (key: PropertyKey): string => GLOBAL + String(key);

export const isPackage = ({ name }: Subject): boolean => name !== BUILT_INS && !name.startsWith(GLOBAL);

/** `globalThis[name]` and `const g = globalThis` may reach any global. */
const WHOLE_GLOBAL_OBJECT = /\bglobal(?:This)?\b(?!\s*\??\.[\w$])/;

function mentions(code: string, word: string): boolean {
  for (let at = code.indexOf(word); at >= 0; at = code.indexOf(word, at + 1)) {
    if (!/[\w$]/.test((code[at - 1] ?? '') + (code[at + word.length] ?? ''))) return true;
  }
  return false;
}

export function isUsed({ name, users }: Subject, { modules, codes, hasLoader }: Uses): boolean {
  if (name === BUILT_INS) return modules.length > 0 || codes.length > 0;
  const isImported = (user: string): boolean =>
    modules.some((module) => module.endsWith(user) && /^(?:node:)?$/.test(module.slice(0, -user.length))) ||
    modules.some((module) => module.startsWith(`${user}/`) || module.includes(`node_modules/${user}/`)) ||
    (hasLoader && codes.some((code) => mentions(code, user)));
  if (users.some(isImported)) return true;
  const global = name.startsWith(GLOBAL) && name.slice(GLOBAL.length);
  return !!global && codes.some((code) => mentions(code, global) || WHOLE_GLOBAL_OBJECT.test(code));
}
