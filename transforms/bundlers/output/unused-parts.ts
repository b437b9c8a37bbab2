// A page loads only what it uses. The walk names every part of the runtime, so no bundler can drop one. The files of
// each part that the project cannot need are replaced by small stand-ins.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { readText } from '../../../src/files/read-text';
import type { Rewrite } from '../../../src/plan/types';
import type { Project } from './package-table';
import { sendsOnlyPrimitives } from './primitives';
import { valuePackagesIn } from './value-packages';

const SOURCES = join(__dirname, '../../../src');

interface File {
  path: string;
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

/** The files of `map`, `stream`, `iterate` and `share` that `run` does not need. */
const OTHER_POOL_METHODS = 'batch-flow batch-sizer map-batch outlet share source yielded yielding'.split(' ');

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
    standIns: {
      'packages/values/index': 'packages',
      'runtime/package-values/plain-instance': 'plain-instances',
      'runtime/package-values/failed-parse': 'plain-instances',
    },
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
  {
    standIns: {
      'runtime/find/blank-instances': 'private-names',
      'runtime/narrow/private-members': 'private-names',
      'runtime/describe/private-members': 'private-names',
      'runtime/rebuild/private-scope': 'private-names',
    },
    isNeededBy: ({ added }) => added.includes('privateNames'),
  },
  {
    standIns: { 'runtime/package-values/declared-codec': 'codecs', 'runtime/package-values/reply-codecs': 'codecs' },
    isNeededBy: ({ text }) => /\bcodec\b/.test(text),
  },
  {
    standIns: {
      'runtime/pool-payloads': 'walk',
      ...Object.fromEntries(OTHER_POOL_METHODS.map((file) => [`engines/work/${file}`, 'pool-methods'])),
    },
    isNeededBy: ({ path, text, rewrite }) => !sendsOnlyPrimitives(path, text, rewrite),
  },
  // Only what another build packed can hold a table that this one did not write.
  { standIns: { 'runtime/write/bytes/table': 'tables', 'runtime/read/table': 'tables' }, isNeededBy: () => false },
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

const textsOf = (project: Project): (readonly [path: string, text: string])[] =>
  project.watchedFiles().map((path) => [path, project.textOf(path) ?? ''] as const);

function findUnused(project: Project): Part[] {
  const texts = textsOf(project);
  if (texts.some(([, text]) => opensAnything(text)) || hasLibraryThatShips(project.root)) return [];
  const files = texts.map(([path, text]): File => {
    const rewrite = project.rewriteOf(path);
    const edits = rewrite ? [rewrite.prologue, ...rewrite.edits] : [];
    return { path, text, rewrite, added: edits.flatMap((edit) => Object.values(edit)).join('\n') };
  });
  return PARTS.filter(({ isNeededBy }) => !files.some(isNeededBy));
}

interface Needs {
  /** It uses the pool of Web Workers, and none of Node's. */
  isOnlyPage: boolean;
  unused: Part[];
}

/** By the list of watched files, which is new for each build. */
const needs = new WeakMap<string[], Needs>();

function needsOf(project: Project): Needs {
  let found = needs.get(project.watchedFiles());
  if (!found) {
    const texts = textsOf(project).map(([, text]) => text);
    const isPage = texts.some((text) => text.includes('enclose-ts/web'));
    const isOnlyPage = isPage && !texts.some((text) => /enclose-ts\/(?:threads|bullmq)/.test(text));
    needs.set(project.watchedFiles(), (found = { isOnlyPage, unused: isPage ? findUnused(project) : [] }));
  }
  return found;
}

export const isOnlyPage = (project: Project): boolean => needsOf(project).isOnlyPage;

/** The file to bundle in place of one that nothing needs. */
export function standInFor(project: Project, file: string): string | undefined {
  const found = STAND_INS.get(file);
  return found && needsOf(project).unused.includes(found.part) ? found.standIn : undefined;
}
