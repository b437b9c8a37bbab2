import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { keyOfName } from '../../analysis/syntax/nodes';
import { Disk } from '../../files/disk';
import { isRecord } from '../../files/is-record';
import { isInstalled, isWithin } from '../../files/paths';
import { readJson } from '../../files/read-json';
import { entriesOf } from '../../files/walk';
import { ConfigFile } from './config-file';
import { exportedObjects, propertyOf } from './config-objects';

/** One use of a program in a script of package.json. */
export interface Command {
  script: string;
  program: string;
  args: string[];
  /** Where the program's name ends, in the text of package.json. */
  end: number;
}

/** What may stand before the program's name. */
const LAUNCHER = /^(?:\w+=.*|npx|cross-env|env|yarn|pnpm|exec|-.*)$/;

function commandsIn(script: string, value: ts.StringLiteral): Command[] {
  const start = value.getStart() + 1;
  // The raw text, in which an offset is one of the file. A quoted command counts too: `concurrently \"tsc -w\"`.
  return Array.from(
    value
      .getText()
      .slice(1, -1)
      .matchAll(/(?:\w+=\\".*?\\"|\\[^"]|[^&|;()\\"])+/g),
  ).flatMap((part) => {
    const words = [...part[0].matchAll(/\w+=\\".*?\\"|\S+/g)];
    const first = words.findIndex(([word]) => !LAUNCHER.test(word));
    if (first < 0) return [];
    const [program, ...args] = words.slice(first).map(([word]) => word);
    return { script, program, args, end: start + part.index + words[first].index + program.length };
  });
}

/** The project's folder, as far as it tells how the project is built. */
export class Folder {
  readonly disk: Disk;
  readonly packageFile: ConfigFile | undefined;
  readonly packageJson: Record<string, unknown>;
  private readonly commands: Command[];
  private readonly opened = new Map<string, ConfigFile>();

  constructor(readonly root: string) {
    this.disk = new Disk(root);
    [this.packageFile] = this.open(['package.json']);
    const content = this.packageFile && readJson(this.disk, this.packageFile.path);
    this.packageJson = isRecord(content) ? content : {};
    const scripts = isRecord(this.packageJson.scripts) ? this.packageSection('scripts') : [];
    this.commands = scripts
      .flatMap(({ properties }) => properties.filter(ts.isPropertyAssignment))
      .flatMap(({ name, initializer }) =>
        ts.isStringLiteral(initializer) ? commandsIn(keyOfName(name)!, initializer) : [],
      );
  }

  packageSection(key: string): ts.ObjectLiteralExpression[] {
    const objects = this.packageFile && key in this.packageJson ? exportedObjects(this.packageFile) : [];
    return objects.flatMap((it) => propertyOf(it, key)).filter(ts.isObjectLiteralExpression);
  }

  dependsOn(name: string): boolean {
    const { dependencies, devDependencies } = this.packageJson;
    return [dependencies, devDependencies].some((list) => isRecord(list) && Object.hasOwn(list, name));
  }

  commandsOf(...programs: string[]): Command[] {
    return this.commands.filter(({ program }) => programs.includes(program));
  }

  namesMatching(pattern: RegExp, folder = '.'): string[] {
    const names = entriesOf(join(this.root, folder)).map(({ name }) => name);
    return names
      .filter((name) => pattern.test(name))
      .sort()
      .map((name) => join(folder, name));
  }

  /** Those of the names that are files of this project. A file is opened once, so that its edits can be joined. */
  open(names: string[]): ConfigFile[] {
    return [...new Set(names.map((name) => resolve(this.root, name)))]
      .filter((path) => isWithin(this.root, path) && !isInstalled(this.root, path))
      .filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile())
      .map((path) => this.opened.get(path) ?? this.opened.set(path, new ConfigFile(path)).get(path)!);
  }
}

/** What a command gives for an option, as `--config a.js` or `--config=a.js`. */
export function optionValues({ args }: Command, ...flags: string[]): string[] {
  const words = args.flatMap((arg) => (arg.startsWith('-') ? arg.split('=') : arg));
  return words.filter((word, index) => flags.includes(words[index - 1]) && !word.startsWith('-'));
}
