import { createRequire } from 'node:module';
import type { ClassFields, Rewrite } from '../src/plan/types';

export interface FieldOptions {
  useDefineForClassFields?: boolean;
  target?: string;
}

/** How compilers that follow a tsconfig treat class fields. They differ on a tsconfig that names no target. */
export function classFieldsOf(
  { useDefineForClassFields, target }: FieldOptions,
  withoutTarget: ClassFields,
): ClassFields {
  if (useDefineForClassFields !== undefined) return useDefineForClassFields ? 'define' : 'assign';
  if (target === undefined) return withoutTarget;
  return /^es(?:\d|201\d|202[01])$/i.test(target) ? 'assign' : 'define';
}

/** How the Babel that a file resolves treats them by default. Only our Babel plugin sees its options. */
export function babelClassFields(from: string): ClassFields {
  const { version } = createRequire(from)('@babel/core/package.json') as { version: string };
  return version.startsWith('7.') ? 'strip' : 'strip-keep';
}

/** The rewrite with the toolchain's variant of each edit in place. Most have none, and then it is not asked. */
export function chooseVariants({ marks, prologue, edits }: Rewrite, classFields: () => ClassFields): Rewrite {
  return {
    marks,
    prologue: { ...prologue, code: prologue.variants?.[classFields()] ?? prologue.code },
    edits: edits.map((edit) => {
      const variant = edit.variants?.[classFields()];
      return variant === undefined ? edit : { ...edit, [edit.kind === 'wrap' ? 'after' : 'code']: variant };
    }),
  };
}
