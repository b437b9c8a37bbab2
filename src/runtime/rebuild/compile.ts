// Compiles templates, once each while they stay in the cache.
import { appendFactory, scopeFactory } from '../format/template';
import type { Factory, Placement, ScopeFactory, ScopeTemplate, Template } from '../format/template';

export const MAX_CACHED_CODES = 2000;
const MAX_CACHED_CHARACTERS = 16_000_000;

const cache = new Map<string, { compiled: unknown; characters: number }>();
let cachedCharacters = 0;

/** Finds code that was compiled ahead, where `eval` is forbidden. It throws if there is none. */
export interface Compiler {
  function(template: Template): Factory;
  scope(template: ScopeTemplate): ScopeFactory;
}

let withoutEval: Compiler | undefined;

export const compileWith = (compiler: Compiler): void => void (withoutEval = compiler);

export const cachedCodeCount = (): number => cache.size;

const positionOf = ({ at }: Template): string[] => /^(.*):(\d+):(\d+)$/.exec(at ?? '')?.slice(1) ?? [];

/** Pads the text, so that a position in the compiled code is the position in the source file. */
const atSourcePosition: Placement = (before, template) => {
  const [, line, column] = positionOf(template);
  const missingLines = Number(line) - before.split('\n').length;
  return missingLines > 0 ? before + '\n'.repeat(missingLines) + ' '.repeat(Math.max(Number(column) - 1, 0)) : before;
};

function evaluate<Compiled>(
  key: string,
  source: string,
  first: Template | undefined,
  found: Factory | ScopeFactory | undefined,
  wrap: (made: never) => Compiled,
): Compiled {
  const file = (first && positionOf(first)[0]) || 'enclose-ts';
  // Indirect, so that the code sees only globals. `node:vm` would compile it in the wrong realm under jest.
  const compiled = wrap((found ?? (0, eval)(`(${source})\n//# sourceURL=${file.replace(/[\s'"]/g, escape)}`)) as never);
  const characters = key.length + source.length;
  cachedCharacters += characters;
  for (const [oldest, entry] of cache) {
    if (cache.size < MAX_CACHED_CODES && cachedCharacters <= MAX_CACHED_CHARACTERS) break;
    cache.delete(oldest);
    cachedCharacters -= entry.characters;
  }
  cache.set(key, { compiled, characters });
  return compiled;
}

/** Each payload has a new copy of the text, which takes longer to hash than to compare. */
let latest: { text: string; compiled: [Template, Factory] } | undefined;

export function compileFunction(text: string): [Template, Factory] {
  if (latest && latest.text === text) return latest.compiled;
  const known = cache.get(text);
  if (known) return (latest = { text, compiled: known.compiled as [Template, Factory] }).compiled;
  const template = JSON.parse(text) as Template;
  return evaluate(
    text,
    appendFactory('', template, atSourcePosition),
    template,
    withoutEval?.function(template),
    (factory) => [template, factory],
  );
}

export function compileScope(text: string): [ScopeTemplate, ScopeFactory] {
  const known = cache.get(text);
  if (known) return known.compiled as [ScopeTemplate, ScopeFactory];
  const template = JSON.parse(text) as ScopeTemplate;
  const source = scopeFactory(template, atSourcePosition);
  return evaluate(text, source, template.functions[0], withoutEval?.scope(template), (factory) => [template, factory]);
}
