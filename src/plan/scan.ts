import { isBuiltin } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { ENGINE_PACKAGES } from '../engines/descriptions';
import type { Disk } from './disk';
import { ancestors, isInstalled, realPath } from './paths';
import { isScript } from './sources/kinds';
import { listFolder } from './sources/list';
import { aliasResolver } from './sources/tsconfig';
import type { Snapshot } from './sources/workspace';
import type { OperatorDescription } from './types';

const SPECIFIER = /\b(?:from|import|require)[\s(]*['"`]([^'"`\s][^'"`\n]*)['"`]/g;
const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.cts', '.mjs', '.cjs', '.d.ts'];
/** Configuration files name these entries, none of which has an operator. */
const TOOL_ENTRIES = '/(?:babel|transformer|unplugin|register|manifest|package\\.json)';

export interface Scan {
  mayHaveOperators: boolean;
  /** The files beyond the snapshot that were consulted. */
  dependencies: string[];
}

const escape = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
const packageOf = (specifier: string): string => specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');

function operatorPackages(operators: OperatorDescription[]): string[] {
  const configured = operators.flatMap(({ module }) => (module && !/^[./]/.test(module) ? packageOf(module) : []));
  return ['enclose-ts', ...ENGINE_PACKAGES, ...configured];
}

function mentionPattern(packages: string[], operators: OperatorDescription[]): RegExp {
  const imported = `['"\`](?:${packages.map(escape).join('|')})(?!${TOOL_ENTRIES})['"\`/]`;
  const named = operators.map(({ name }) => `(?<![\\w$])${escape(name.slice(name.lastIndexOf('.') + 1))}(?![\\w$])`);
  return new RegExp([imported, ...named].join('|'));
}

function candidatesFor(target: string): string[] {
  const stem = isScript(target) ? target.slice(0, target.lastIndexOf('.')) : target;
  return [
    ...EXTENSIONS.map((extension) => stem + extension),
    ...EXTENSIONS.map((extension) => join(target, `index${extension}`)),
  ];
}

function dependsOnAny(packageJson: string, packages: string[]): boolean {
  try {
    const { dependencies, peerDependencies, optionalDependencies } = JSON.parse(packageJson);
    const all = { ...dependencies, ...peerDependencies, ...optionalDependencies };
    return packages.some((name) => Object.hasOwn(all, name));
  } catch {
    return false;
  }
}

/** Decides from text alone whether TypeScript is needed. It may say yes in vain, but follows imports so as never to miss. */
export function scan(disk: Disk, root: string, { options, tsconfigs, texts }: Snapshot): Scan {
  const packages = operatorPackages(options.operators);
  const mention = mentionPattern(packages, options.operators);
  if ([...texts.values()].some((text) => mention.test(text))) return { mayHaveOperators: true, dependencies: [] };

  const aliasesOf = aliasResolver(tsconfigs);
  const files = new Set(texts.keys());
  const packageFiles = new Set<string>();
  const followed = new Set<string>();

  const followFile = (target: string): boolean => {
    if (files.has(`${target}.ts`) || files.has(target)) return true;
    const candidates = candidatesFor(target);
    if (candidates.some((path) => files.has(path))) return true;
    const found = candidates.find((path) => disk.has(path));
    if (found) files.add(realPath(found));
    return found !== undefined;
  };

  const followPackage = (name: string, folder: string): void => {
    const candidates = ancestors(folder).map((above) => join(above, 'node_modules', name, 'package.json'));
    const packageFile = candidates.find((path) => disk.has(path));
    // Its absence counts too: it may be installed later.
    if (!packageFile) return void packageFiles.add(join(root, 'node_modules', name, 'package.json'));
    if (packageFiles.has(packageFile)) return;
    packageFiles.add(packageFile);
    // A linked package is a workspace, and its code is the project's.
    const home = dirname(realPath(packageFile));
    if (!isInstalled(root, home)) for (const path of listFolder(disk, home)) files.add(path);
  };

  const follow = (specifier: string, folder: string): void => {
    if (specifier.startsWith('.')) followFile(resolve(folder, specifier));
    else if (isBuiltin(specifier) || aliasesOf(specifier).some((target) => followFile(resolve(target)))) return;
    else if (specifier.startsWith('#')) for (const path of listFolder(disk, root)) files.add(path);
    else followPackage(packageOf(specifier), folder);
  };

  const dependencies = (): string[] => [...files, ...packageFiles].filter((path) => !texts.has(path));
  for (const path of files) {
    const text = texts.get(path) ?? disk.read(path) ?? '';
    if (!texts.has(path) && mention.test(text)) return { mayHaveOperators: true, dependencies: [path] };
    const folder = dirname(path);
    for (const [, specifier] of text.matchAll(SPECIFIER)) {
      const key = `${folder}\0${specifier}`;
      if (!followed.has(key)) follow(specifier, folder);
      followed.add(key);
    }
  }
  const mayHaveOperators = [...packageFiles].some((path) => dependsOnAny(disk.read(path) ?? '', packages));
  return { mayHaveOperators, dependencies: dependencies() };
}
