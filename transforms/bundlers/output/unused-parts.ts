// A page loads only what it uses. The runtime is CommonJS, from which bundlers drop nothing, so the files of each part
// that the project cannot need are replaced by small stand-ins.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { readText } from '../../../src/files/read-text';
import type { Rewrite } from '../../../src/plan/types';
import type { Project } from './package-table';
import { valuePackagesIn } from './value-packages';

const SOURCES = join(__dirname, '../../../src');

interface File {
  text: string;
  rewrite?: Rewrite;
  /** All that the rewrite adds. */
  added: string;
}

interface Part {
  /** By the path of a file within `src`, the name of its stand-in within `runtime/without`. */
  standIns: Record<string, string>;
  isNeededBy(file: File): boolean;
}

const calls = ({ rewrite, added }: File, ...marks: string[]): boolean =>
  !!rewrite && marks.some((mark) => added.includes(`${rewrite.marks.name}.${mark}(`));

const needsSetup = (file: File): boolean =>
  calls(file, 'setup', 'assigned', 'loaded', 'decorating', 'initialisers', 'ran');

const needsRecipes = (file: File): boolean => calls(file, 'callee', 'method', 'part', 'parts', 'touched');

const PARTS: Part[] = [
  {
    standIns: {
      'runtime/setup/sending/index': 'setup',
      'runtime/setup/sending/source': 'setup',
      'runtime/setup/receiving/open': 'setup',
      'runtime/setup/recording/marks': 'setup-marks',
    },
    isNeededBy: needsSetup,
  },
  {
    standIns: {
      'runtime/recipes/record': 'recipes',
      'runtime/rebuild/recipe': 'recipes',
      'runtime/recipes/way': 'recipes',
    },
    isNeededBy: needsRecipes,
  },
  {
    standIns: { 'packages/values/index': 'packages', 'runtime/package-values/plain-instance': 'plain-instances' },
    isNeededBy: (file) =>
      !!file.rewrite?.packages?.length || needsRecipes(file) || valuePackagesIn(file.text).length > 0,
  },
  {
    standIns: { 'runtime/write/source/write': 'source', 'runtime/engine-source': 'source' },
    isNeededBy: (file) => calls(file, 'source') || /\btoSource\b/.test(file.text),
  },
  {
    standIns: { 'runtime/narrow/lazy-files': 'lazy-files' },
    isNeededBy: ({ added }) => added.includes('"kind":"module"'),
  },
];

const STAND_INS = new Map(
  PARTS.flatMap((part) =>
    Object.entries(part.standIns).map(([file, name]) => [
      join(SOURCES, `${file}.js`),
      { part, standIn: join(SOURCES, 'runtime/without', `${name}.js`) },
    ]),
  ),
);

/** For each file that may be left out, the one that stands in for it. */
export const standInFiles = (): [file: string, standIn: string][] =>
  Array.from(STAND_INS, ([file, { standIn }]) => [file, standIn]);

export const mayBeLeftOut = (file: string): boolean => STAND_INS.has(file);

/** Whether it may open a payload that another build made. */
const opensAnything = (text: string): boolean => /\bunpack\b|enclose-ts\/bullmq/.test(text);

function dependenciesOf(manifest: string): string[] {
  try {
    const { dependencies, devDependencies, peerDependencies } = JSON.parse(readText(manifest));
    return Object.keys({ ...dependencies, ...devDependencies, ...peerDependencies });
  } catch {
    return [];
  }
}

/** Its code was compiled elsewhere, so the plan does not say what it needs. */
function hasLibraryThatShips(root: string): boolean {
  const manifest = join(root, 'package.json');
  const folders = createRequire(manifest).resolve.paths('enclose-ts') ?? [];
  return dependenciesOf(manifest).some((name) =>
    folders.some((folder) => dependenciesOf(join(folder, name, 'package.json')).includes('enclose-ts')),
  );
}

function findUnused(project: Project): Part[] {
  const texts = project.watchedFiles().map((path) => [path, project.textOf(path) ?? ''] as const);
  const isPage = texts.some(([, text]) => text.includes('enclose-ts/web'));
  if (!isPage || texts.some(([, text]) => opensAnything(text)) || hasLibraryThatShips(project.root)) return [];
  const files = texts.map(([path, text]): File => {
    const rewrite = project.rewriteOf(path);
    const edits = rewrite ? [rewrite.prologue, ...rewrite.edits] : [];
    return { text, rewrite, added: edits.flatMap((edit) => Object.values(edit)).join('\n') };
  });
  return PARTS.filter(({ isNeededBy }) => !files.some(isNeededBy));
}

/** By the list of watched files, which is new for each build. */
const unusedParts = new WeakMap<string[], Part[]>();

/** The CommonJS text to bundle in place of a file that nothing needs. */
export function standInFor(project: Project, file: string): string | undefined {
  const found = STAND_INS.get(file);
  if (!found) return undefined;
  const unused = unusedParts.get(project.watchedFiles()) ?? findUnused(project);
  unusedParts.set(project.watchedFiles(), unused);
  return unused.includes(found.part) ? `module.exports = require(${JSON.stringify(found.standIn)});` : undefined;
}
