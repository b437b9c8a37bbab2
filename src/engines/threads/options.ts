import type { CommonPoolOptions } from '../pool';
import { COUNT, OBJECT, TEXT, type Rule } from '../work/options';

export interface ThreadOptions {
  /** The most threads to run at once. By default, one for each core. */
  threads?: number;
  /** The folder that the closures' packages resolve from. By default, the working directory. */
  root?: string;
  /** The memory limits of each thread, as for Node's `Worker`. */
  resourceLimits?: {
    maxOldGenerationSizeMb?: number;
    maxYoungGenerationSizeMb?: number;
    codeRangeSizeMb?: number;
    stackSizeMb?: number;
  };
}

export interface PoolOptions extends CommonPoolOptions, ThreadOptions {}

export const THREAD_RULES: Record<keyof ThreadOptions, Rule> = { threads: COUNT, root: TEXT, resourceLimits: OBJECT };
