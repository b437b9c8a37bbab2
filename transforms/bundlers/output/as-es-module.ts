// This package is CommonJS, of which a bundler keeps every export, every name and a wrapper for each file. For a page,
// the files that `tsc` wrote are turned back into the ES modules that they were written as. This is no general
// converter: it knows the few forms that `tsc` emits, and leaves a file that has another as it is.

const PROLOGUE = /^(?:"use strict";|Object\.defineProperty\(exports, "__esModule", \{ value: true \}\);)\n/gm;
const DECLARED = /^(?:exports\.\w+ = )+void 0;\n/gm;
const IMPORT = /^(?:const|var) (\w+) = require\(("[^"]+")\);$/gm;
const PASSED_ON =
  /^Object\.defineProperty\(exports, "(\w+)", \{ enumerable: true, get: function \(\) \{ return (\w+)\.(\w+); \} \}\);$/gm;
const LAZY_IMPORT = /(?<![\w$]|[^.]\.)require\(('\.[^']+')\)/g;
/** A helper of `tsc`, a module of Node's, or the one file that a browser gets as an empty object. */
const NEEDS_COMMONJS = /\b__(?:importStar|importDefault|exportStar)\b|require\(["'](?:node:|\.\/page-bundle["'])/;

export function asEsModule(commonJs: string): string | undefined {
  if (NEEDS_COMMONJS.test(commonJs)) return undefined;
  const names = new Set((commonJs.match(DECLARED) ?? []).flatMap((line) => line.match(/(?<=exports\.)\w+/g) ?? []));
  const unexported = new Set(names);
  const specifiers = new Map<string, string>();
  const hoisted: string[] = [];
  const exporting = (name: string, statement: string): string => (unexported.delete(name), statement);

  const text = commonJs
    .replace(PROLOGUE, '')
    .replace(DECLARED, '')
    .replace(
      IMPORT,
      (_, name, specifier) => (specifiers.set(name, specifier), `import * as ${name} from ${specifier};`),
    )
    .replace(PASSED_ON, (_, name, module, inner) =>
      exporting(name, `export { ${inner} as ${name} } from ${specifiers.get(module)};`),
    )
    // No file imports itself by any way, so loading one early changes only when it runs.
    .replace(LAZY_IMPORT, (_, specifier) => `lazy$${hoisted.push(specifier) - 1}`)
    .replace(/^exports\.(\w+) = \1;$/gm, (_, name) => exporting(name, `export { ${name} };`))
    .replace(/^exports\.\w+ = .*/gm, (line) => {
      for (const [, name] of line.matchAll(/(?:^|, )exports\.(\w+) = /g)) unexported.delete(name);
      return `export const ${line}`;
    })
    // `tsc` wrote this only where the bare name meant the export.
    .replace(/(?<![\w$]|[^.]\.)exports\.(\w+)/g, (whole, name) => (names.has(name) ? name : whole));

  const imports = hoisted.map((specifier, index) => `import * as lazy$${index} from ${specifier};\n`);
  return unexported.size > 0 ? undefined : `${text}\n${imports.join('')}export {};\n`;
}
