import ts from 'typescript';
import { keyOfName } from '../../../analysis/syntax/nodes';
import { addPlugin } from '../add-plugin';
import type { ConfigFile } from '../config-file';
import { exportedObjects, stringsIn } from '../config-objects';
import { type Folder, optionValues } from '../folder';
import { byHand, editStep, type Step } from '../step';
import { Style } from '../style';

const PLUGIN = 'enclose-ts/babel';

const isConditional = (node: ts.Node): boolean =>
  !!ts.findAncestor(node, (it) => ts.isPropertyAssignment(it) && keyOfName(it.name) === 'env');

/** For every environment: a plugin under `env.test` alone would leave the real build without it. */
const hasPlugin = (file: ConfigFile): boolean => !stringsIn(file, PLUGIN).every(isConditional);

function setUp(folder: Folder, file: ConfigFile): Step {
  return editStep(file, [file.isJson ? `"plugins": ["${PLUGIN}"]` : `plugins: ['${PLUGIN}'],`], () => {
    if (hasPlugin(file)) return [];
    const objects = file === folder.packageFile ? folder.packageSection('babel') : exportedObjects(file);
    return addPlugin(file, objects, new Style(file).string(PLUGIN));
  });
}

export function babel(folder: Folder, isChosen: boolean): Step[] {
  const commands = folder.commandsOf('babel', 'babel-node');
  const named = folder.open(commands.flatMap((it) => optionValues(it, '--config-file')));
  const usual = folder.open([
    ...folder.namesMatching(/^babel\.config\.(?:[cm]?[jt]s|json)$/),
    ...folder.namesMatching(/^\.babelrc(?:\.(?:[cm]?js|cts|json))?$/),
    ...(folder.packageSection('babel').length > 0 ? ['package.json'] : []),
  ]);
  // Babel joins the usual files, so one of them is enough.
  const files = new Set([...named, ...[usual.find(hasPlugin) ?? usual[0] ?? []].flat()]);
  if (files.size > 0) return Array.from(files, (file) => setUp(folder, file));
  if (commands.length === 0 && !isChosen) return [];
  return [byHand('No configuration was found. Put this in a new babel.config.json:', `{ "plugins": ["${PLUGIN}"] }`)];
}
