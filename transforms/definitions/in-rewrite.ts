import type { Rewrite } from '../../src/plan/types';
import type { ClassDefinition, FunctionDefinition } from '../../src/runtime/format/definition';
import { DEFINITION, parseLiteral } from './literal';

type Definition = Partial<ClassDefinition & FunctionDefinition>;

/** The very definitions that the marks hold, in each variant that the toolchain may choose. */
export function definitionsIn({ prologue, edits }: Rewrite): Definition[] {
  const texts = [prologue, ...edits].flatMap((edit) => [
    'after' in edit ? edit.after : 'code' in edit ? edit.code : '',
    ...Object.values(edit.variants ?? {}),
  ]);
  const literals = texts.flatMap((text) => text.match(new RegExp(DEFINITION, 'g')) ?? []);
  return literals.map((literal) => parseLiteral(literal) as Definition);
}
