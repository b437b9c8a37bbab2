// Piscina starts a script beside its own, which then loads ours by its path. A bundle has neither file, so both steps
// are rewritten: Piscina starts the bundle's worker script, and that script hands Piscina's code our handlers.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The global set of the scripts that Piscina starts directly. Its other users in the bundle are left as they are. */
export const WORKER_FILES = 'globalThis[Symbol.for("enclose-ts.worker-files.1")]';

const piscinaFolder = (): string => dirname(require.resolve('piscina'));

function replace(text: string, pattern: RegExp, replacement: (match: string) => string): string {
  if (pattern.test(text)) return text.replace(pattern, replacement);
  throw new Error(
    'This release of piscina is not one that enclose-ts can bundle.\n' +
      'Fix: install piscina@5.4 beside enclose-ts, or leave enclose-ts out of the bundle as an external.',
  );
}

export function patchedPiscinaPool(file: string): string | undefined {
  if (!file.includes('piscina') || file !== join(piscinaFolder(), 'index.js')) return undefined;
  const { version } = JSON.parse(readFileSync(join(piscinaFolder(), '../package.json'), 'utf8')) as { version: string };
  // Rollup reads JSON only with a plugin.
  const text = readFileSync(file, 'utf8').replace('require("../package.json")', JSON.stringify({ version }));
  return replace(
    withoutMapComment(text),
    /\(0, \w+\.resolve\)\(__dirname, 'worker\.js'\)/,
    (own) => `${WORKER_FILES}?.has(this.options.filename) ? this.options.filename : ${own}`,
  );
}

const withoutMapComment = (text: string): string => text.replace(/^\/\/# sourceMappingURL=.*/m, '');

/** A CommonJS module that exports `(handlers) => void`, which serves Piscina's tasks in this thread. */
export function piscinaWorker(): string {
  let text = withoutMapComment(readFileSync(join(piscinaFolder(), 'worker.js'), 'utf8'));
  text = replace(text, /^async function getHandler\(filename, name\) \{[^]*?^\}/m, () => {
    return 'async function getHandler(filename, name) { return handlers[name]; }';
  });
  text = text
    .replace(/^Object\.defineProperty\(exports, "__esModule".*/m, '')
    .replace(/\(this && this\.\w+\) \|\| /g, '')
    // A native addon, for an option that we never set.
    .replace("require('@napi-rs/nice')", '{}')
    .replace(/require\("\.\/(\w+)"\)/g, (_, name) => `require(${JSON.stringify(join(piscinaFolder(), `${name}.js`))})`);
  return `module.exports = function (handlers) {\n${text}\n};`;
}

/** Many builds list Piscina as an external, since it cannot be bundled as it is. Ours is bundled all the same. */
export function withOwnPiscina(text: string): string | undefined {
  const patched = text.replace('require("piscina")', () => `require(${JSON.stringify(require.resolve('piscina'))})`);
  return patched === text ? undefined : patched;
}
