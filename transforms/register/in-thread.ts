// The hooks for `module.registerHooks`. It also calls them for `require`, which has hooks of its own.
import type { LoadHook, ResolveHook } from 'node:module';
import * as hooks from './esm';

function run<Output>(steps: hooks.Steps<Output>): Output {
  let step = steps.next();
  while (!step.done) step = steps.next(step.value as Output);
  return step.value;
}

const isRequire = ({ conditions }: { conditions?: Iterable<string> }): boolean =>
  [...(conditions ?? [])].includes('require');

export const resolve: ResolveHook = (specifier, context, next) =>
  isRequire(context) ? next(specifier, context) : run(hooks.resolve(specifier, context, next));

export const load: LoadHook = (url, context, next) =>
  isRequire(context) ? next(url, context) : run(hooks.load(url, context, next));
