// From a file that a workspace package's build writes, back to the source that it is compiled from.
import path from 'node:path';
import type ts from 'typescript';

const OUTPUT = /(?:\.d\.([cm]?)ts|\.([cm]?)js)$/;
const SOURCE_EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs'];
/** Babel and bundlers keep their folders in no file that we could read, and nearly always use these. */
const USUAL_OUTPUT = /^(?:dist|lib|build|out|esm?|cjs)\//;
const FORMAT_FOLDER = /^(?:cjs|commonjs|esm?|mjs|types|node)\//;

/** The output need not exist yet. */
export function sourceOfOutput(
  home: string,
  output: string,
  { outDir, declarationDir, rootDir }: ts.CompilerOptions,
  exists: (file: string) => boolean,
): string | undefined {
  if (!OUTPUT.test(output)) return undefined;
  const stem = output.replace(OUTPUT, '');
  const configured = [outDir, declarationDir].find((folder) => folder && stem.startsWith(`${folder}/`));
  const inHome = path.posix.relative(home, stem);
  if (!configured && !USUAL_OUTPUT.test(inHome)) return undefined;
  const inner = configured ? path.posix.relative(configured, stem) : inHome.replace(USUAL_OUTPUT, '');
  const roots = [...(rootDir ? [rootDir] : []), `${home}/src`, `${home}/source`, ...(configured ? [home] : [])];
  const stems = [inner, inner.replace(FORMAT_FOLDER, '')].flatMap((it) => roots.map((root) => `${root}/${it}`));
  return [...stems, ...(inner.startsWith('src/') ? [`${home}/${inner}`] : [])]
    .flatMap((it) => SOURCE_EXTENSIONS.map((extension) => it + extension))
    .find((file) => file !== output && exists(file));
}
