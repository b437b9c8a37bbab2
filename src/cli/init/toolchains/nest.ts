// The Nest CLI, which compiles with the project's TypeScript unless it is given another builder.
import { isRecord } from '../../../files/is-record';
import { readJson } from '../../../files/read-json';
import { type Command, type Folder, optionValues } from '../folder';

export const nestBuilds = (folder: Folder): Command[] =>
  folder.commandsOf('nest').filter(({ args }) => args[0] === 'build' || args[0] === 'start');

function configuredBuilder(folder: Folder): unknown {
  const [file] = folder.open(['nest-cli.json', '.nest-cli.json']);
  const config = file && readJson(folder.disk, file.path);
  const builder = isRecord(config) && isRecord(config.compilerOptions) ? config.compilerOptions.builder : undefined;
  return isRecord(builder) ? builder.type : builder;
}

export const nestUsesSwc = (folder: Folder): boolean =>
  nestBuilds(folder).some((it) => (optionValues(it, '-b', '--builder')[0] ?? configuredBuilder(folder)) === 'swc');
