import type { ClassFields } from '../src/plan/types';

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
