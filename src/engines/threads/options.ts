import type { CommonPoolOptions } from '../pool';

export interface ThreadOptions {
  /** The most threads to start. By default, one for each core. */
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
