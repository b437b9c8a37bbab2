import { splitLines } from '../diagnostics/printable';
import type { ShippedCode } from '../plan/types';

/** Every method travels under the name `_`. */
const METHOD_NAME = /^((?:async |get |set )?\*?)_(?=\()/;

/** The code as people read it, in which a method has its own name. */
export function codeLines({ code, label }: ShippedCode): string[] {
  const name = label.slice(label.lastIndexOf('.') + 1);
  return splitLines(code.trim().replace(METHOD_NAME, (_, modifiers: string) => modifiers + name));
}
