// How toolchains compile class fields, which a constructor that runs on a worker must match.

export interface ClassFieldTraits {
  /** Fields are assigned, and so run a parent's setters. Otherwise they are defined. */
  assigns: boolean;
  /** A field with no value is there, as `undefined`. */
  keepsEmpty: boolean;
  /** Parameter properties are set before the fields. */
  parametersFirst: boolean;
}

export const CLASS_FIELD_STYLES = {
  /** TypeScript with `useDefineForClassFields`. */
  define: { assigns: false, keepsEmpty: true, parametersFirst: true },
  /** TypeScript without it. */
  assign: { assigns: true, keepsEmpty: false, parametersFirst: true },
  /** Babel 7. */
  strip: { assigns: false, keepsEmpty: false, parametersFirst: false },
  /** Babel 8, and 7 with `allowDeclareFields`. */
  'strip-keep': { assigns: false, keepsEmpty: true, parametersFirst: false },
  /** The last two in Babel's loose mode. */
  loose: { assigns: true, keepsEmpty: false, parametersFirst: false },
  'loose-keep': { assigns: true, keepsEmpty: true, parametersFirst: false },
  /** Babel's loose mode, where classes are lowered before types are removed. */
  'assign-keep': { assigns: true, keepsEmpty: true, parametersFirst: true },
} satisfies Record<string, ClassFieldTraits>;

export type ClassFields = keyof typeof CLASS_FIELD_STYLES;
