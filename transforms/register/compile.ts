import { pathToFileURL } from 'node:url';
import type * as TS from 'typescript';
import type { ClassFields } from '../../src/plan/class-fields';
import { chooseVariants } from '../class-fields/variants';
import { rewriteFile, withInlineMap, type Rewritten } from '../text/rewrite-file';
import { remembered } from './cache';
import type { Format } from './format';
import { projectOf } from './project';
import { tsconfigOf } from './tsconfig';

type Remap = (lastToFirst: unknown[], load: () => null) => object;

/** The options of a tsconfig that say what the code means, as opposed to how it is checked or where it is written. */
const LANGUAGE_OPTIONS = [
  'alwaysStrict',
  'emitDecoratorMetadata',
  'experimentalDecorators',
  'jsx',
  'jsxFactory',
  'jsxFragmentFactory',
  'jsxImportSource',
  'verbatimModuleSyntax',
];

export const needsCompiler = (file: string): boolean => /\.(?:[cm]?ts|[jt]sx)$/.test(file);

/** JavaScript that Node can run, with the plan applied and its source map inline. */
export function compile(file: string, text: string, format: Format): string {
  const rewritten = rewriteFile(projectOf(file), file, text, (rewrite) =>
    chooseVariants(rewrite, classFieldsFor(file)),
  );
  if (needsCompiler(file)) return removeTypes(file, text, format, rewritten);
  return rewritten ? withInlineMap(rewritten.code, { ...rewritten.map, sources: [pathToFileURL(file).href] }) : text;
}

export function removeTypes(file: string, text: string, format: Format, rewritten?: Rewritten): string {
  const given = Object.entries(tsconfigOf(file)?.config.compilerOptions ?? {});
  const options = {
    ...Object.fromEntries(given.filter(([key]) => LANGUAGE_OPTIONS.includes(key))),
    useDefineForClassFields: classFieldsFor(file) === 'define',
  };
  const purpose = rewritten ? `${format} with marks` : format;
  return remembered(file, purpose, JSON.stringify([options, text, rewritten?.code]), () => {
    const { code, map } = transpile(file, rewritten?.code ?? text, format, options);
    const remap = (): object => (require('@jridgewell/remapping') as Remap)([map, rewritten?.map], () => null);
    return withInlineMap(code, {
      ...(rewritten ? remap() : map),
      sources: [pathToFileURL(file).href],
      sourcesContent: [text],
    });
  });
}

function classFieldsFor(file: string): ClassFields {
  if (!needsCompiler(file)) return 'define';
  const { useDefineForClassFields, target = 'esnext' } = tsconfigOf(file)?.config.compilerOptions ?? {};
  return (useDefineForClassFields ?? !/^es(?:\d|201\d|202[01])$/i.test(target)) ? 'define' : 'assign';
}

function transpile(file: string, text: string, format: Format, given: object): { code: string; map: object } {
  const ts = require('typescript') as typeof TS;
  const { options } = ts.convertCompilerOptionsFromJson(given, '.');
  const keepsJsx = [undefined, ts.JsxEmit.Preserve, ts.JsxEmit.ReactNative].includes(options.jsx);
  const result = ts.transpileModule(text, {
    // With no package.json in sight, Node16 gives CommonJS that keeps `import()`.
    fileName: format === 'commonjs' ? file.replace(/\.mts$/, '.cts') : file.replace(/\.c?ts$/, '.mts'),
    reportDiagnostics: true,
    compilerOptions: {
      ...options,
      target: ts.ScriptTarget.ES2022,
      module: format === 'commonjs' ? ts.ModuleKind.Node16 : ts.ModuleKind.ESNext,
      verbatimModuleSyntax: format === 'module' && options.verbatimModuleSyntax,
      jsx: keepsJsx ? (options.jsxImportSource ? ts.JsxEmit.ReactJSX : ts.JsxEmit.React) : options.jsx,
      sourceMap: true,
    },
  });

  const error = result.diagnostics?.find((diagnostic) => diagnostic.file);
  if (error?.file) {
    const { line, character } = error.file.getLineAndCharacterOfPosition(error.start ?? 0);
    const message = `${file}:${line + 1}:${character + 1} ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`;
    throw Object.assign(new SyntaxError(message), { stack: `SyntaxError: ${message}` });
  }

  const code = result.outputText.replace(/\n\/\/# sourceMappingURL=.*\s*$/, '');
  return { code, map: JSON.parse(result.sourceMapText!) };
}
