// The hooks for `module.register`, which runs them on a thread of their own.
import type { LoadHook, ResolveHook } from 'node:module';
import * as hooks from './esm';

async function run<Output>(steps: hooks.Steps<Output>): Promise<Output> {
  let step = steps.next();
  while (!step.done) {
    step = await Promise.resolve(step.value).then(
      (value) => steps.next(value as Output),
      (error) => steps.throw(error),
    );
  }
  return step.value;
}

export const resolve: ResolveHook = (...args) => run(hooks.resolve(...args));
export const load: LoadHook = (...args) => run(hooks.load(...args));
