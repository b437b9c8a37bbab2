import { withSortedUnions } from './union-order';

const MAX_LENGTH = 120;

/** A literal type would put a captured value into the manifest, and an import type a path of this machine. */
function withoutValues(text: string): string {
  return text
    .replace(/typeof import\("[^"]*"[^)]*\)(?!\.)/g, 'module')
    .replace(/import\("[^"]*"[^)]*\)\./g, '')
    .replace(/"(?:[^"\\]|\\.)*"(\??:)?|`[^`]*`|(?<![\w$])-?\d[\d.e+]*n?(\??:)?/g, (literal, key, index) =>
      key || index ? literal : /^["`]/.test(literal) ? 'string' : literal.endsWith('n') ? 'bigint' : 'number',
    )
    .replace(/\b(string|number)(?: \| \1\b(?!\[))+/g, '$1');
}

/** A type as the manifest and the diagnostics show it. */
export function presentable(typeText: string): string {
  const text = withoutValues(withSortedUnions(typeText));
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH - 1)}…` : text;
}
