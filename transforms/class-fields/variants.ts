// A constructor that runs on a worker must set up fields as the toolchain's does, so the plan holds a variant for each way.
import { CLASS_FIELD_STYLES, type ClassFields } from '../../src/plan/class-fields';
import type { Rewrite } from '../../src/plan/types';

export type Variants = Record<ClassFields, string>;

/** The rewrite with one code for each edit that has several. */
export function settleVariants({ marks, prologue, edits }: Rewrite, settle: (variants: Variants) => string): Rewrite {
  const everywhere = (code: string): Variants =>
    Object.fromEntries(Object.keys(CLASS_FIELD_STYLES).map((style) => [style, code])) as Variants;
  const codeOf = (usual: string, others: Partial<Variants> | undefined): string =>
    others ? settle({ ...everywhere(usual), ...others }) : usual;
  return {
    marks,
    prologue: { at: prologue.at, code: codeOf(prologue.code, prologue.variants) },
    edits: edits.map(({ variants, ...edit }) => {
      if (edit.kind === 'name') return edit;
      if (edit.kind === 'wrap') return { ...edit, after: codeOf(edit.after, variants) };
      return { ...edit, code: codeOf(edit.code, variants) };
    }),
  };
}

/** For a host that knows how fields will be compiled. */
export function chooseVariants(rewrite: Rewrite, style: ClassFields): Rewrite {
  return settleVariants(rewrite, (variants) => variants[style]);
}
