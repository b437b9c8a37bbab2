import type { Rewrite } from '../../src/plan/types';
import type { BabelFile } from './host';
import { customJsxOf } from './toolchain';

/** How React shows in shipped code, where it is the default for JSX. */
const REACT = [/\bReact\.createElement\(/, /"react\/jsx-runtime/];

/** The plan is the same for every host, so it cannot follow Babel's options. No error, since marked code may never be sent. */
export function warnOfOtherJsx(file: BabelFile, text: string, rewrite: Rewrite): void {
  const custom = customJsxOf(file);
  if (!custom || /@jsx(?:ImportSource)?\s/.test(text)) return;
  const added = JSON.stringify(rewrite).replaceAll('\\n', ' ');
  if (!REACT.some((trace) => trace.test(added) && !trace.test(text))) return;
  process.stderr.write(
    `enclose-ts: in ${file.opts.filename}, Babel compiles JSX for ${custom.value}, but shipped code would use React.\n` +
      `  Fix: set "${custom.option}": "${custom.value}" in the "compilerOptions" of tsconfig.json or jsconfig.json.\n`,
  );
}
