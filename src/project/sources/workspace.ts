import { join } from 'node:path';
import type { Disk } from '../../files/disk';
import { isDeclaration, isRewritten } from '../../files/kinds';
import { CONFIG_FILE } from '../../files/paths';
import type { Options } from '../../plan/types';
import { loadOptions, type ResolvedOptions } from '../options/load';
import { listDependents } from './dependents';
import { listNeighbours, listProject, listTests } from './list';
import type { Tsconfigs } from './tsconfig';

/** All that one plan is made from, apart from the files that the sources lead to. */
export interface Snapshot {
  options: ResolvedOptions;
  tsconfigs: Tsconfigs;
  /** The files that say how the project is set up, whether or not they exist. */
  configFiles: string[];
  /** Text by real path, sorted, declarations included. */
  texts: ReadonlyMap<string, string>;
}

export interface Snapshots {
  /** The project's own files. The manifest is made from these, so it does not depend on what was compiled. */
  own: Snapshot;
  /** With the tests, the packages that use this one, and the other files that hosts have handed in. The same object if there are none. */
  all: Snapshot;
}

export function sameSnapshot(a: Snapshot, b: Snapshot): boolean {
  if (a === b) return true;
  const setup = (snapshot: Snapshot): string => JSON.stringify([snapshot.options, snapshot.tsconfigs]);
  return (
    a.texts.size === b.texts.size &&
    setup(a) === setup(b) &&
    [...a.texts].every(([path, text]) => b.texts.get(path) === text)
  );
}

/** The files on disk, overlaid with what hosts have handed in. */
export class Workspace {
  /** Handed text holds until the file changes on disk. */
  private readonly handed = new Map<string, { text: string; onDisk: string | undefined }>();
  /** An editor asks for a snapshot at every key, which must not search every text again. */
  private readonly knownSources = new Map<string, string>();
  private readonly outsiders = new Set<string>();

  constructor(
    private readonly disk: Disk,
    private readonly root: string,
    private readonly inline: Options,
  ) {}

  textOf(path: string): string | undefined {
    const onDisk = this.disk.read(path);
    const handed = this.handed.get(path);
    if (handed && handed.onDisk === onDisk) return handed.text;
    this.handed.delete(path);
    return onDisk;
  }

  hand(path: string, text: string): void {
    const onDisk = this.disk.read(path);
    if (text === onDisk) this.handed.delete(path);
    else this.handed.set(path, { text, onDisk });
  }

  /** Takes in a file that is not the project's. */
  admit(path: string): void {
    this.outsiders.add(path);
  }

  snapshots(): Snapshots {
    const { disk, root } = this;
    const options = loadOptions(disk, root, this.inline);
    const { tsconfigs, files } = listProject(disk, root, options.tsconfig);
    const configFiles = [join(root, CONFIG_FILE), join(root, 'package.json'), ...tsconfigs.files];
    const own = { options, tsconfigs, configFiles, texts: this.readAll(files) };

    const testing = process.env.NODE_ENV === 'test' && tsconfigs.configs.length > 0;
    const dependents = listDependents(disk, root);
    const others = [
      ...(testing ? listTests(disk, root) : []),
      ...dependents.flatMap((it) => it.files),
      ...this.outsidersWithNeighbours(),
    ];
    const texts = others.length > 0 ? this.readAll([...files, ...others]) : own.texts;
    if (texts.size === own.texts.size) return { own, all: own };
    const all = {
      options: {
        ...options,
        operators: [options, ...dependents].flatMap((it) => it.operators),
        packages: Object.assign({}, ...dependents.map((it) => it.packages), options.packages),
      },
      tsconfigs,
      configFiles: [...configFiles, ...dependents.flatMap((it) => it.configFiles)],
      texts,
    };
    return { own, all };
  }

  private outsidersWithNeighbours(): Set<string> {
    const files = new Set<string>();
    for (const path of this.outsiders) {
      if (files.has(path)) continue;
      files.add(path);
      if (!this.disk.has(path)) continue;
      for (const neighbour of listNeighbours(this.disk, this.root, path)) files.add(neighbour);
    }
    return files;
  }

  private isSource(path: string, text: string): boolean {
    if (this.knownSources.get(path) === text) return true;
    if (!isDeclaration(path) && isRewritten(text)) return false;
    this.knownSources.set(path, text);
    return true;
  }

  private readAll(paths: string[]): Map<string, string> {
    const texts = new Map<string, string>();
    for (const path of paths.toSorted()) {
      const text = this.textOf(path);
      if (text !== undefined && this.isSource(path, text)) texts.set(path, text);
    }
    return texts;
  }
}
