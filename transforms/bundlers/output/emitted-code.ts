// All the shipped code of a build as a module, for pages whose content security policy forbids `eval`.
import { keyOfTemplate } from '../../../src/engines/web/code-key';
import type { Rewrite } from '../../../src/plan/types';
import * as fixed from '../../../src/runtime/format/fixed-templates';
import { quote } from '../../../src/runtime/format/quote';
import { appendFactory, scopeFactory, type Template } from '../../../src/runtime/format/template';
import type { FunctionDefinition } from '../../../src/runtime/format/definition';
import { definitionsIn } from '../../definitions/in-rewrite';

/** What `pack` makes of a definition when none of its captures is uninitialised. */
const templateOf = ({ form, code, prelude, label, captures, super: usesSuper }: FunctionDefinition): Template => ({
  form,
  code,
  prelude,
  label,
  captures: captures.map(({ name }) => name),
  super: usesSuper && form !== 'class' ? true : undefined,
});

export function emittedCodeOf(rewrites: Rewrite[]): string {
  const definitions = rewrites.flatMap(definitionsIn);
  const scopes = new Map(
    definitions.flatMap(({ id, privateNames: names }) =>
      names?.length ? [[id, { names, functions: new Map<string, Template>() }]] : [],
    ),
  );
  const alone = new Map(Object.values(fixed).map((template) => [keyOfTemplate(template), template]));
  for (const owner of definitions) {
    for (const definition of [owner.construct, ...(owner.members ?? [owner as FunctionDefinition])]) {
      // A module is strict, so sloppy code would not mean the same there.
      if (!definition?.code || !definition.form || definition.sloppy) continue;
      const { within } = definition;
      const scope = scopes.get(definition === owner.construct ? owner.id : within?.privateNames && within.classId);
      if (within?.privateNames && !scope) continue;
      (scope?.functions ?? alone).set(keyOfTemplate(templateOf(definition)), templateOf(definition));
    }
  }
  const row = (names: string, keys: string[], factory: string): string =>
    `[${quote(names)}, [${keys.map(quote).join(', ')}], ${factory}],`;
  const rows = [
    ...Array.from(alone, ([key, template]) => row('', [key], appendFactory('', template))),
    ...Array.from(scopes.values(), ({ names, functions }) =>
      row(JSON.stringify(names), [...functions.keys()], scopeFactory({ names, functions: [...functions.values()] })),
    ),
  ];
  return `export default [\n${rows.join('\n')}\n];`;
}
