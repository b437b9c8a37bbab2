/** The script that each thread runs. Only this module names it, so that a bundler's plugin can replace it. */
export const workerFile = (): string => require.resolve('./worker');
