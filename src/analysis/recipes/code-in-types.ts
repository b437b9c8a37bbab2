import type { Codebase } from '../codebase';
import type { Type } from '../types/checker';

const MAX_DEPTH = 3;

/** Whether a package's function or instance may be in a value of this type. The project's own instances travel by themselves. */
export function mayHoldPackageCode(codebase: Codebase, type: Type, depth = 0): boolean {
  const { types, classifier, verdicts } = codebase;
  const holds = (inner: Type): boolean => depth < MAX_DEPTH && mayHoldPackageCode(codebase, inner, depth + 1);
  return types.objects(type).some((it) => {
    if (types.isUntyped(it) || types.signaturesOf(it).length > 0) return true;
    if (verdicts.hasCodec(it)) return false;
    const sort = classifier.sortOf(it);
    const isOwn = classifier.provenanceOf(it)?.kind === 'project';
    if (sort.kind === 'data' && sort.base === it) return classifier.elementsOf(it).some(holds);
    if (types.isConstructed(it) || sort.kind !== 'structure') {
      return !isOwn && classifier.provenanceOf(it)?.kind !== 'platform';
    }
    const properties = [...types.propertiesOf(it).values()];
    return properties.some((property) => holds(types.typeOfProperty(property))) || types.indexedTypesOf(it).some(holds);
  });
}
