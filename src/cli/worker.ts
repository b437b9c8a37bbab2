import { InvalidArgumentError, Option, type Command } from 'commander';
import type { WorkerOptions } from '../engines/bullmq/options';

const STOP_SIGNALS = ['SIGTERM', 'SIGINT'] as const;

export function addWorkerCommand(program: Command): void {
  program
    .command('worker')
    .description('run the closures that BullMQ pools send')
    .addOption(new Option('--redis <url>', 'redis:// or rediss:// URL').env('ENCLOSE_REDIS').makeOptionMandatory())
    .option('--queue <name>', 'the queue to serve (default: "enclose")')
    .option('--threads <count>', 'jobs to run at once (default: one for each core)', positiveInteger)
    .option('--root <folder>', 'where packages resolve from (default: the working directory)')
    .option('--connect-timeout <ms>', 'how long to wait for Redis at the start (default: 15000)', positiveInteger)
    .option(
      '--lock-duration <ms>',
      "silence after which this worker's jobs go to another (default: 10000)",
      positiveInteger,
    )
    .addHelpText(
      'after',
      '\nThe secret that senders sign with is read from ENCLOSE_SECRET, since other users can see arguments.\n' +
        'SIGTERM or Ctrl-C lets the running jobs finish. A second one stops at once.',
    )
    .action(serve);
}

async function serve(options: WorkerOptions): Promise<void> {
  const { startWorker }: typeof import('../engines/bullmq/index') = require('../engines/bullmq/index');
  let worker;
  try {
    worker = await startWorker(options);
  } catch (error) {
    console.error(`enclose-ts worker: ${(error as Error).message}`);
    process.exitCode = 2;
    return;
  }
  const stopped = firstStopSignal();
  console.log('enclose-ts worker: ready');
  console.log(`enclose-ts worker: ${await stopped}, finishing the running jobs`);
  await worker.close();
  console.log('enclose-ts worker: stopped');
}

/** The handlers go with the first signal, so that the next one has its usual effect. */
function firstStopSignal(): Promise<NodeJS.Signals> {
  return new Promise((resolve) => {
    const onSignal = (signal: NodeJS.Signals): void => {
      for (const name of STOP_SIGNALS) process.off(name, onSignal);
      resolve(signal);
    };
    for (const name of STOP_SIGNALS) process.on(name, onSignal);
  });
}

function positiveInteger(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a positive integer.');
  return Number(text);
}
