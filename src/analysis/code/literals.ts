// The text of a mark's arguments.
import { isIdentifierName } from '../syntax/nodes';

/** The properties of a mark's `Scope`, each with the code of its value. */
export type ScopeEntries = Map<string, string>;

export const keyCode = (key: string): string =>
  key === '__proto__' ? '["__proto__"]' : isIdentifierName(key) ? key : JSON.stringify(key);

export const scopeCode = (scope: ScopeEntries): string =>
  `() => ({ ${[...scope].map(([key, value]) => `${keyCode(key)}: ${value}`).join(', ')} })`;

/** JSON in a string literal: parsed only when packed, and out of reach of minifiers and coverage tools. */
export function jsonLiteral(value: object): string {
  const json = JSON.stringify(value).replace(
    /[\u2028\u2029]|<(?=\/script|!--)/gi,
    (it) => `\\u${it.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `'${json.replace(/[\\']/g, '\\$&')}'`;
}
