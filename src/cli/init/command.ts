import { Command, Option } from 'commander';
import { addCheckCommand } from '../check/command';
import { addProjectOptions, openFromFlags, type ProjectFlags } from '../project';
import { TITLES, type Toolchain } from './titles';

interface InitFlags extends ProjectFlags {
  toolchain?: Toolchain;
  yes?: true;
}

export function addInitCommand(program: Command): void {
  const command = program
    .command('init')
    .description("add the plugin to the project's build, then check the project")
    .option('-y, --yes', 'make the edits without asking')
    .addOption(new Option('-t, --toolchain <name>', 'set up only this one').choices(Object.keys(TITLES)));
  addProjectOptions(command).action(async (flags: InitFlags) => {
    const { root } = openFromFlags(flags);
    // It parses with TypeScript, which the other commands load only if they must.
    const { setUp } = require('./set-up') as typeof import('./set-up');
    const mayWrite = await setUp(root, flags);

    const checker = new Command();
    addCheckCommand(checker);
    const tsconfig = flags.tsconfig === undefined ? [] : ['--tsconfig', flags.tsconfig];
    await checker.parseAsync(['check', '--root', root, ...tsconfig, ...(mayWrite ? [] : ['--no-manifest'])], {
      from: 'user',
    });
  });
}
