import type { Type, Types } from '../types/checker';
import type { Classifier } from '../types/classify';
import type { Verdicts } from '../types/verdicts';

const MAX_DEPTH = 3;

/** Whether a package's function or instance may be in a value of this type. The project's own instances travel by themselves. */
export function mayHoldPackageCode(
  types: Types,
  classifier: Classifier,
  verdicts: Verdicts,
  type: Type,
  depth = 0,
): boolean {
  const holds = (inner: Type): boolean =>
    depth < MAX_DEPTH && mayHoldPackageCode(types, classifier, verdicts, inner, depth + 1);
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
