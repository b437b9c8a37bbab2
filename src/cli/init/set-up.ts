import { createInterface } from 'node:readline';
import { messageOf } from '../../files/setup-error';
import { count } from '../count';
import type { ConfigFile, Insertion } from './config-file';
import { nameOf, showSetup } from './show';
import type { Step } from './step';
import { survey } from './survey';
import type { Toolchain } from './titles';

const say = (text: string): void => void process.stdout.write(`${text}\n\n`);

/** Only a person at a terminal is asked. An input that ends is a no. */
async function userAgrees(question: string): Promise<boolean> {
  if (!process.stdin.isTTY || !process.stdout.isTTY) return false;
  const terminal = createInterface({ input: process.stdin, output: process.stdout, prompt: `${question} [y/N] ` });
  try {
    terminal.prompt();
    for await (const answer of terminal) return /^y(?:es)?$/i.test(answer.trim());
    return false;
  } finally {
    terminal.close();
  }
}

/** Two toolchains may both have a line for package.json. */
function editsByFile(steps: Step[]): Map<ConfigFile, Insertion[]> {
  const edits = new Map<ConfigFile, Insertion[]>();
  for (const step of steps) {
    if (step.kind === 'edit') edits.set(step.file, [...(edits.get(step.file) ?? []), ...step.insertions]);
  }
  return edits;
}

function write(file: ConfigFile, insertions: Insertion[]): void {
  try {
    file.write(insertions);
  } catch (error) {
    throw new Error(`Cannot change ${nameOf(file)}: ${messageOf(error)}`, { cause: error });
  }
  process.stdout.write(`Changed ${nameOf(file)}.\n`);
}

/** Shows what the project needs and makes the edits if told to. Gives whether it was told to. */
export async function setUp(root: string, { toolchain, yes }: { toolchain?: Toolchain; yes?: true }): Promise<boolean> {
  const setups = survey(root, toolchain);
  for (const setup of setups) say(showSetup(setup));
  const steps = setups.flatMap((setup) => setup.steps);
  const edits = editsByFile(steps);

  const agreed = yes ?? (edits.size > 0 && (await userAgrees(`Change ${[...edits.keys()].map(nameOf).join(', ')}?`)));
  if (agreed) for (const [file, insertions] of edits) write(file, insertions);
  else if (edits.size > 0) process.stdout.write('Nothing was changed. To make these edits, run init with --yes.\n');

  const left = steps.filter(({ kind }) => kind === 'by-hand').length;
  if (left > 0) process.stdout.write(`That leaves ${count(left, 'step')} above for you.\n`);
  return agreed;
}
