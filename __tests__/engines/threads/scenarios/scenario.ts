import { appendFileSync, existsSync, mkdtempSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Pool, PoolOptions } from 'enclose-ts/threads';

type Open = (options?: PoolOptions) => Pool;

/** Runs the body if it is the one asked for. No pool is closed here: the process has to end by itself. */
export function scenario(name: string, body: (pool: Pool, open: Open) => Promise<void>): void {
  const wanted = JSON.parse(process.env.SCENARIO!);
  if (name !== wanted.name) return;
  import(wanted.entry).then(async ({ createPool }) => {
    const open: Open = (options) => createPool({ ...wanted.options, ...options });
    await body(open(), open);
    console.log('passed');
  });
}

/** A path that workers can write to, to show what they did. */
export const scratchFile = (): string => join(mkdtempSync(resolve('scratch-')), 'file');

export async function untilExists(file: string): Promise<void> {
  while (!existsSync(file)) await sleep(10);
}

export const linesOf = (log: string): string[] =>
  existsSync(log) ? readFileSync(log, 'utf8').split('\n').slice(0, -1) : [];

/** Notes a run in the log, and gives its number among the runs with that name, from 1. */
export function countRun(log: string, name: string | number): number {
  appendFileSync(log, `${name}\n`);
  return linesOf(log).filter((line) => line === String(name)).length;
}

export function spin(): never {
  for (;;);
}

export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

export async function collect<T>(values: AsyncIterable<T>, seen: T[] = []): Promise<T[]> {
  for await (const value of values) seen.push(value);
  return seen;
}

/** Hides a value's type from the build, so that `pack` has to judge it. */
export const opaque = (value: unknown): unknown => value;

export interface Failure extends Error {
  [field: string]: unknown;
}

export function failureOf(call: Promise<unknown>): Promise<Failure> {
  return call.then(
    () => Promise.reject(new Error('It did not reject')),
    (error) => error,
  );
}
