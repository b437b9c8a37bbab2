import { createRequire } from 'node:module';
import { parse } from 'cjs-module-lexer';
import { readText } from '../../src/files/read-text';
import { needsCompiler, removeTypes } from './compile';
import { resolveSource } from './resolve';

/** An ES module that stands for a CommonJS file. Node looks for exports in the text on disk, and finds none in TypeScript. */
export function facadeOf(file: string): string {
  const names = new Set<string>();
  const files = new Set([file]);
  for (const each of files) {
    const text = readText(each);
    const { exports, reexports } = parse(needsCompiler(each) ? removeTypes(each, text, 'commonjs') : text);
    for (const name of exports) if (name !== 'default' && name !== '__esModule') names.add(name);
    for (const specifier of reexports) {
      const target = resolveSource(specifier, each) ?? createRequire(each).resolve(specifier);
      if (/\.(?:c?[jt]s|[jt]sx)$/.test(target)) files.add(target);
    }
  }
  const quoted = JSON.stringify(file);
  return [
    `import { createRequire } from 'node:module';`,
    `const loaded = createRequire(${quoted})(${quoted});`,
    `export default loaded?.__esModule && 'default' in loaded ? loaded.default : loaded;`,
    ...[...names]
      .map((name) => JSON.stringify(name))
      .map((name, index) => `const _${index} = loaded[${name}]; export { _${index} as ${name} };`),
  ].join('\n');
}
