// Our entry in the "plugins" of a tsconfig, some of whose keys are ts-patch's.
import type * as TS from 'typescript';
import { SetupError } from '../../src/files/setup-error';
import type { Options } from '../../src/plan/types';

/** Those that it passes on. */
const PASSED_KEYS = ['import', 'isEsm', 'tsConfig', 'resolvePathAliases'];
/** Those that it keeps, and that make it call us too late or with other arguments. */
const TIMING_KEYS = ['after', 'afterDeclarations', 'transformProgram'];

export function optionsOf(config: Options): Options {
  return Object.fromEntries(Object.entries(config).filter(([key]) => !PASSED_KEYS.includes(key)));
}

/** What ts-patch gave as the first argument, which is the program if the entry is sound. */
export function asProgram(given: object): TS.Program {
  const program = given as TS.Program;
  const plugins = (program.getCompilerOptions?.().plugins ?? []) as unknown as Record<string, unknown>[];
  const own = plugins.filter(({ transform }) => transform === 'enclose-ts/transformer');
  const key = 'getCompilerOptions' in given ? TIMING_KEYS.find((name) => own.some((entry) => entry[name])) : 'type';
  if (key) {
    throw new SetupError(
      `the transformer needs the program and its sources. Remove "${key}" from its entry in "plugins".`,
    );
  }
  return program;
}
