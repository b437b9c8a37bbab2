import { isJavaScript, isScript } from '../../../files/kinds';
import { type Command, type Folder, optionValues } from '../folder';
import { byHand, editStep, type Step } from '../step';

const FLAG = '--import enclose-ts/register';

/** The scripts that run the program itself, and not a chore. */
const RUNS_PROGRAM = /^(?:start|dev|serve|watch)\b/;

const entryOf = ({ args }: Command): string | undefined => args.find(isScript);
const isRegistered = (command: Command): boolean => optionValues(command, '--import').includes('enclose-ts/register');

/** Another loader of TypeScript would compile the files before ours sees them. */
const hasOtherLoader = (command: Command): boolean =>
  command.program !== 'node' ||
  optionValues(command, '--import', '--loader', '--require', '-r').some((name) => /^(?:tsx|ts-node|@swc)/.test(name));

/** `isChosen` is also true where nothing compiles the project, so that its JavaScript needs the flag too. */
export function node(folder: Folder, isChosen: boolean): Step[] {
  const runsSource = (command: Command): boolean => {
    const entry = entryOf(command);
    return entry === undefined ? isChosen && command.args.includes('.') : isChosen || !isJavaScript(entry);
  };
  const commands = folder
    .commandsOf('node', 'tsx', 'ts-node')
    .filter((it) => isRegistered(it) || (RUNS_PROGRAM.test(it.script) && runsSource(it)));
  if (commands.length === 0) {
    return isChosen ? [byHand('Run your program with this flag:', `node ${FLAG} main.ts`)] : [];
  }

  const steps = commands.filter(hasOtherLoader).map((it) => {
    const advice = `The script "${it.script}" has its own loader of TypeScript. Use ours in its place:`;
    return byHand(advice, `node ${FLAG} ${entryOf(it) ?? '.'}`);
  });
  const plain = commands.filter((it) => !hasOtherLoader(it));
  if (plain.length === 0) return steps;
  const insertions = plain.filter((it) => !isRegistered(it)).map(({ end }) => ({ at: end, text: ` ${FLAG}` }));
  return [editStep(folder.packageFile!, [`node ${FLAG} ${entryOf(plain[0]) ?? '.'}`], () => insertions), ...steps];
}
