const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/**
 * A string literal that stays text wherever the source is put: in a `<script>`, a template literal, single quotes or
 * the replacement of `String.replace`.
 */
export const quote = (text: string): string => JSON.stringify(text).replace(/[<>`$'\u2028\u2029]/g, escapeUnit);
