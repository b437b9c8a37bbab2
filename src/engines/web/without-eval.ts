// Where a content security policy forbids `eval`, a payload's code is looked up among the code that the build emitted.
import type { Factory, ScopeFactory, ScopeTemplate, Template } from '../../runtime/format/template';
import { EncloseError } from '../../runtime/common/error';
import { compileWith } from '../../runtime/rebuild/compile';
import { keyOfTemplate, type EmittedCode } from './code-key';
import { loadEmittedCode } from './emitted-code';

/** The runtime writes these in place of code that stays behind. */
const THROWER = /^(function )?\(\) (?:=> )?\{ throw new (Error|ReferenceError)\((".*")\); \}$/;

function notEmitted({ label, at }: Template): EncloseError {
  const subject = at ? `${label} (${at})` : "The code that rebuilds one of a package's values";
  return new EncloseError(
    'not-compiled',
    `${subject} has to be compiled at run time, which the Content-Security-Policy forbids.\n` +
      "Fix: allow 'unsafe-eval' in script-src. The policy on the worker's own script is the one that counts there.",
  );
}

function thrower(template: Template): Factory {
  const [, isOrdinary, type, text] = THROWER.exec(template.code) ?? [];
  if (text === undefined) throw notEmitted(template);
  const fail = (): never => {
    throw new globalThis[type as 'Error'](JSON.parse(text));
  };
  return () => [
    isOrdinary
      ? function () {
          fail();
        }
      : () => fail(),
    () => undefined,
  ];
}

/** The build cannot know what its own minifier will call a function. */
const withSignature = (factory: Factory, { name, length }: Template): Factory =>
  function (parentClass) {
    const made = factory.call(this, parentClass);
    for (const [key, value] of Object.entries({ name, length })) {
      if (value !== undefined) Object.defineProperty(made[0], key, { value });
    }
    return made;
  };

function useEmitted(emitted: EmittedCode): void {
  const functions = new Map(emitted.flatMap(([names, [key], factory]) => (names ? [] : [[key, factory as Factory]])));
  compileWith({
    function: (template: Template) =>
      withSignature(functions.get(keyOfTemplate(template)) ?? thrower(template), template),
    scope({ names, functions: wanted }: ScopeTemplate): ScopeFactory {
      const keys = wanted.map(keyOfTemplate);
      const found = emitted.find(
        ([own, all]) => own === JSON.stringify(names) && keys.every((key) => all.includes(key)),
      );
      if (!found) throw notEmitted(wanted[0] ?? {});
      return () => {
        const scope = (found[2] as ScopeFactory)();
        const factories = keys.map((key, at) => withSignature(scope.factories[found[1].indexOf(key)], wanted[at]));
        return { ...scope, factories };
      };
    },
  });
}

async function prepare(): Promise<void> {
  try {
    (0, eval)('');
  } catch {
    useEmitted((await loadEmittedCode()).default);
  }
}

let prepared: Promise<void> | undefined;

/** Await this before the first payload with code. It tries `eval` once, which a policy reports as a violation. */
export const prepareToCompile = (): Promise<void> => (prepared ??= prepare());
