import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import type { TsConfigJsonResolved } from 'get-tsconfig';
import ts from 'typescript';
import { isRecord } from '../../../files/is-record';
import { readTsconfigs } from '../../../project/sources/tsconfig';
import { addPlugin } from '../add-plugin';
import { CannotEdit, type ConfigFile, type Insertion } from '../config-file';
import { exportedObjects, objectsOf, propertyOf } from '../config-objects';
import { type Command, type Folder, optionValues } from '../folder';
import { byHand, editStep, type Step } from '../step';
import { Style } from '../style';
import { nestBuilds, nestUsesSwc } from './nest';

const TRANSFORMER = 'enclose-ts/transformer';
const ENTRY = `{ "transform": "${TRANSFORMER}" }`;

interface Tsconfig {
  file: ConfigFile;
  config: TsConfigJsonResolved;
}

function writesJavaScript({ compilerOptions: options, files, include }: TsConfigJsonResolved): boolean {
  const onlyRefersToOthers = files?.length === 0 && !include?.length;
  return !options?.noEmit && !options?.emitDeclarationOnly && !onlyRefersToOthers;
}

/** With the projects that they refer to, each of which needs the plugin itself. */
function emittingConfigs(folder: Folder, names: string[]): Tsconfig[] {
  return folder
    .open(names.flatMap((name) => [name, ...(name.endsWith('.json') ? [] : [join(name, 'tsconfig.json')])]))
    .flatMap(({ path }) => readTsconfigs(folder.disk, path).configs)
    .filter(({ config }) => writesJavaScript(config))
    .flatMap(({ path, config }) => folder.open([path]).map((file) => ({ file, config })));
}

function configsOf(folder: Folder, command: Command): Tsconfig[] {
  if (command.args.some((arg) => /^--(?:noEmit|emitDeclarationOnly|init|clean)$/.test(arg))) return [];
  const named = optionValues(command, '-p', '--project', '-b', '--build');
  return emittingConfigs(folder, named.length > 0 ? named : ['tsconfig.json']);
}

function addTransformer({ file, config }: Tsconfig): Insertion[] {
  const plugins: unknown[] = [config.compilerOptions?.plugins ?? []].flat();
  if (plugins.some((it) => isRecord(it) && it.transform === TRANSFORMER)) return [];
  const [root] = exportedObjects(file);
  const options = propertyOf(root, 'compilerOptions').flatMap((it) => objectsOf(it));
  if (plugins.length > 0 && options.every((it: ts.ObjectLiteralExpression) => propertyOf(it, 'plugins').length === 0)) {
    throw new CannotEdit('a list of plugins here would replace the one that it inherits');
  }
  if (options.length > 0) return addPlugin(file, options, ENTRY);
  return new Style(file).append(root, `"compilerOptions": { "plugins": [${ENTRY}] }`);
}

function installedMajor(root: string): number | undefined {
  try {
    return parseInt(createRequire(resolve(root, 'package.json'))('typescript/package.json').version);
  } catch {
    return undefined;
  }
}

/** A script that names `tspc` fails until ts-patch is there, so it is changed only then. */
function runPatchedCompiler(folder: Folder, builds: Command[]): Step[] {
  if (folder.commandsOf('ts-patch').some(({ args }) => args[0] === 'install')) return [];
  if (!folder.dependsOn('ts-patch')) {
    // Version 4 needs TypeScript 6 and a recent Node.
    return [
      byHand('Install ts-patch, then run init again so that your scripts use it:', 'npm install --save-dev ts-patch@3'),
    ];
  }
  if (nestBuilds(folder).length > 0) {
    const advice = 'The Nest CLI loads TypeScript itself. Add this script, which patches it, and run it once:';
    return [byHand(advice, '"prepare": "ts-patch install"')];
  }
  if (builds.length === 0) return [byHand('Build with tspc where you ran tsc:', 'npx tspc')];
  const unpatched = builds.filter(({ program }) => program === 'tsc');
  const toTspc = (): Insertion[] => unpatched.map(({ end }) => ({ at: end - 1, text: 'p' }));
  return [editStep(folder.packageFile!, ['"build": "tspc"'], toTspc)];
}

export function tsPatch(folder: Folder, isChosen: boolean): Step[] {
  const builds = folder.commandsOf('tsc', 'tspc').filter((it) => configsOf(folder, it).length > 0);
  const isImplied = builds.length === 0 && (isChosen || folder.dependsOn('ts-patch') || nestBuilds(folder).length > 0);
  const configs = isImplied
    ? emittingConfigs(folder, ['tsconfig.json'])
    : builds.flatMap((it) => configsOf(folder, it));
  const line = `"plugins": [${ENTRY}]`;
  if (configs.length === 0) {
    return isChosen ? [byHand('No tsconfig.json that emits code was found. Its compilerOptions need:', line)] : [];
  }
  if ((installedMajor(folder.root) ?? 0) >= 7) {
    const advice = 'TypeScript 7 runs no transformers. Keep it for type checking, and use a bundler, Babel or this:';
    return [byHand(advice, 'node --import enclose-ts/register main.ts')];
  }
  if (nestUsesSwc(folder)) {
    const advice = "Nest's swc builder runs no transformers. Build with tsc, by this option, and run init again:";
    return [byHand(advice, '"builder": "tsc"')];
  }
  const distinct = new Map(configs.map((it) => [it.file, it]));
  return [
    ...Array.from(distinct.values(), (it) => editStep(it.file, [line], () => addTransformer(it))),
    ...runPatchedCompiler(folder, builds),
  ];
}
