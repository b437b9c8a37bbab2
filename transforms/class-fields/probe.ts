// For a host that cannot know how fields will be compiled. It adds a small class, which the same compiler then treats
// as it treats the user's, and the marks choose their variant by what became of it.
import { CLASS_FIELD_STYLES, type ClassFields, type ClassFieldTraits } from '../../src/plan/class-fields';
import type { Rewrite } from '../../src/plan/types';
import { DEFINITION } from '../definitions/literal';
import { settleVariants, type Variants } from './variants';

/** The bits of what the probe finds. */
const ASSIGNS = 1;
const KEEPS_EMPTY = 2;
const PARAMETERS_FIRST = 4;
const FINDINGS = [0, 1, 2, 3, 4, 5, 6, 7];

const hasParameterProperties = (variants: Variants): boolean => variants.define !== variants['strip-keep'];

/** The style that does as the probe found. Where no class has parameter properties, it was not asked about them. */
function styleFor(found: number, variants: Variants): ClassFields {
  const fits = ({ assigns, keepsEmpty, parametersFirst }: ClassFieldTraits): boolean =>
    assigns === !!(found & ASSIGNS) &&
    keepsEmpty === !!(found & KEEPS_EMPTY) &&
    (parametersFirst === !!(found & PARAMETERS_FIRST) || !hasParameterProperties(variants));
  return (Object.keys(CLASS_FIELD_STYLES) as ClassFields[]).find((style) => fits(CLASS_FIELD_STYLES[style])) ?? 'strip';
}

/** One line, and hoisted, since an import cycle may call into the file before its first statement has run. */
function probeCode(name: string, withParameter: boolean): string {
  // The only TypeScript in it. A file without any may have lost its types already, or be held to erasable syntax.
  const constructor = withParameter ? 'constructor(public parameter = 2) { super(); }' : '';
  return `
    var ${name}_found;
    function ${name}() {
      if (${name}_found >= 0) return ${name}_found;
      let found = 0;
      class Base { set inherited(value) { found = value; } }
      class Probe extends Base { empty; field = 1; inherited = ${ASSIGNS}; ${constructor} }
      const probe = new Probe(), values = [];
      for (const key in probe) values.push(probe[key]);
      if (values[0] === void 0 || values[1] === void 0 && values[0] === 2) found += ${KEEPS_EMPTY};
      if (values[0] === 2) found += ${PARAMETERS_FIRST};
      return ${name}_found = found;
    }`.replace(/\n\s*/g, ' ');
}

function choiceAmong(variants: Variants, probe: string): string {
  const chosen = FINDINGS.map((found) => variants[styleFor(found, variants)]);
  const distinct = [...new Set(chosen)];
  if (distinct.length === 1) return distinct[0];
  return `[${distinct.join(', ')}][[${chosen.map((code) => distinct.indexOf(code))}][${probe}()]]`;
}

export function probeVariants(planned: Rewrite): Rewrite {
  const probe = `${planned.marks.name}_fields`;
  const settled: Variants[] = [];
  const rewrite = settleVariants(planned, (variants) => {
    settled.push(variants);
    // Variants differ only in their definitions.
    const parts = Object.entries(variants).map(([style, code]) => [style, code.split(DEFINITION)] as const);
    const merged = parts[0][1].map((part, index) => {
      const versions = Object.fromEntries(parts.map(([style, list]) => [style, list[index]])) as Variants;
      if (index % 2 === 1) return choiceAmong(versions, probe);
      if (Object.values(versions).every((version) => version === part)) return part;
      throw new Error('enclose-ts: internal error: variants differ outside their definitions. Please report this.');
    });
    return merged.join('');
  });
  if (settled.length === 0) return rewrite;
  const code = `${probeCode(probe, settled.some(hasParameterProperties))} ${rewrite.prologue.code}`;
  return { ...rewrite, prologue: { ...rewrite.prologue, code } };
}
