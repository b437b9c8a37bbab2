// Stand-ins for engines that send `String(fn)`: they act as the closure does, and print as its `toSource`.
import type { Marks, SourceOptions } from './definition';

type Callable = (this: unknown, ...args: unknown[]) => unknown;

interface Runtime {
  fn: Marks['fn'];
  isMarked(value: unknown): boolean;
  toSource(fn: Callable, options?: SourceOptions): string;
}
const runtime = (): Runtime => ({ ...require('./marks'), ...require('./index') });

export function source<T>(closure: T, options: SourceOptions = {}): T {
  if (typeof closure !== 'function' || !runtime().isMarked(closure)) return closure;
  const fn = closure as Callable;
  const text = runtime().toSource(fn, options);
  const standIn: Callable = function (...args) {
    return fn.apply(this, args);
  };
  standIn.toString = () => text;
  return standIn as T;
}
