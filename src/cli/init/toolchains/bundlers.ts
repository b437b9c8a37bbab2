import { dirname, extname, resolve } from 'node:path';
import ts from 'typescript';
import { lastName } from '../../../analysis/syntax/nodes';
import { isScript } from '../../../files/kinds';
import { addPlugin } from '../add-plugin';
import { CannotEdit, type ConfigFile } from '../config-file';
import { exportedObjects, nodesIn, objectsOf, stringsIn } from '../config-objects';
import { type Folder, optionValues } from '../folder';
import { byHand, editStep, type Step } from '../step';
import { Style } from '../style';

type Bundler = 'vite' | 'rollup' | 'webpack' | 'esbuild';

const ENTRY = 'enclose-ts/unplugin';

const linesFor = (bundler: Bundler): string[] => [
  `import { ${bundler} as enclose } from '${ENTRY}';`,
  'plugins: [enclose()],',
];

/** Whether a name that the import of our entry declares is used anywhere else. */
function usesPlugin(file: ConfigFile, specifier: ts.Node): boolean {
  const declaration = ts.findAncestor(specifier, (it) => ts.isImportDeclaration(it) || ts.isVariableDeclaration(it));
  if (!declaration || ts.findAncestor(specifier, ts.isArrayLiteralExpression)) return true;
  const isWithin = (node: ts.Node): boolean => node.pos >= declaration.pos && node.end <= declaration.end;
  const names = nodesIn(file, ts.isIdentifier);
  const declared = names.filter((it) => isWithin(it) && (it.parent as ts.NamedDeclaration).name === it);
  return names.some((it) => !isWithin(it) && declared.some(({ text }) => text === it.text));
}

function setUp(bundler: Bundler, file: ConfigFile, objectsIn = exportedObjects): Step {
  return editStep(file, linesFor(bundler), () => {
    const [specifier] = stringsIn(file, ENTRY);
    if (specifier && usesPlugin(file, specifier)) return [];
    if (specifier) throw new CannotEdit('it imports the plugin and does not use it');
    const taken = new Set(nodesIn(file, ts.isIdentifier).map(({ text }) => text));
    let name = 'enclose';
    while (taken.has(name)) name += 'Ts';
    const entries = addPlugin(file, objectsIn(file), `${name}()`);
    return [new Style(file).addImport(bundler, name, ENTRY), ...entries];
  });
}

const withoutExtension = (path: string): string => (isScript(path) ? path.slice(0, -extname(path).length) : path);

/** As `webpack.prod.js` does on `webpack.common.js`, from which it gets the plugin. */
function buildsOn(file: ConfigFile, base: ConfigFile): boolean {
  return nodesIn(file, ts.isStringLiteralLike).some(
    ({ text }) =>
      text.startsWith('.') && withoutExtension(resolve(dirname(file.path), text)) === withoutExtension(base.path),
  );
}

function configured(bundler: Bundler, programs: string[], pattern: RegExp, setUpFile = setUp) {
  return (folder: Folder, isChosen: boolean): Step[] => {
    const commands = folder.commandsOf(...programs);
    const named = commands.flatMap((it) => optionValues(it, '-c', '--config'));
    const files = folder.open([...folder.namesMatching(pattern), ...named].filter(isScript));
    const bases = files.filter((file) => !files.some((other) => other !== file && buildsOn(file, other)));
    if (files.length > 0) return (bases.length > 0 ? bases : files).map((file) => setUpFile(bundler, file));
    if (commands.length === 0 && !isChosen) return [];
    const [importLine] = linesFor(bundler);
    const advice = `No configuration was found. Put this in a new ${bundler}.config.mjs:`;
    return [byHand(advice, importLine, 'export default { plugins: [enclose()] };')];
  };
}

function setUpRollup(bundler: Bundler, file: ConfigFile): Step {
  if (stringsIn(file, '@rollup/plugin-typescript').length === 0) return setUp(bundler, file);
  const lines = [
    "import transformer from 'enclose-ts/transformer';",
    'typescript({ transformers: (program) => ({ before: [transformer(program)] }) }),',
  ];
  return editStep(file, lines, () => {
    if (stringsIn(file, 'enclose-ts/transformer').length > 0) return [];
    throw new CannotEdit('@rollup/plugin-typescript reads files from disk and needs our transformer in its options');
  });
}

export const vite = configured('vite', ['vite', 'vitest'], /^vite(?:st)?\.config\.\w+$/);
export const rollup = configured('rollup', ['rollup'], /^rollup\.config\.[\w.]+$/, setUpRollup);
export const webpack = configured('webpack', ['webpack', 'webpack-cli', 'webpack-dev-server'], /^webpack\.[\w.]+$/);

function buildOptions(file: ConfigFile): ts.ObjectLiteralExpression[] {
  const calls = nodesIn(file, ts.isCallExpression).filter((it) => it.arguments.length === 1);
  const named = (pattern: RegExp): ts.CallExpression[] =>
    calls.filter((it) => pattern.test(lastName(it.expression) ?? ''));
  if (named(/^buildSync$/).length > 0) throw new CannotEdit('buildSync takes no plugins and must become build');
  const ownFunctions = new Set(nodesIn(file, ts.isFunctionDeclaration).map(({ name }) => name?.text));
  const builds = named(/^(?:build|context)$/).filter((it) => !ownFunctions.has(it.expression.getText()));
  if (builds.length === 0) throw new CannotEdit('no call of build or context was found in it');
  return builds.flatMap((call) => objectsOf(call.arguments[0]));
}

/** esbuild has no configuration file, so a project calls it from a script of its own. */
export function esbuild(folder: Folder, isChosen: boolean): Step[] {
  const names = [
    ...['.', 'scripts'].flatMap((it) => folder.namesMatching(/^(?:esbuild|build|bundle)\b/, it)),
    ...folder.commandsOf('node', 'tsx', 'ts-node').flatMap(({ args }) => args),
  ];
  const files = folder.open(names.filter(isScript)).filter((file) => {
    return stringsIn(file, 'esbuild').some(
      ({ parent }) => ts.isImportDeclaration(parent) || ts.isCallExpression(parent),
    );
  });
  const steps = files.map((file) => setUp('esbuild', file, buildOptions));
  if (folder.commandsOf('esbuild').length === 0 && (steps.length > 0 || !isChosen)) return steps;
  const advice = 'The esbuild command takes no plugins. Build with a script, and give it your options:';
  const call = 'await build({ /* your options */ plugins: [enclose()] });';
  return [...steps, byHand(advice, "import { build } from 'esbuild';", linesFor('esbuild')[0], call)];
}
