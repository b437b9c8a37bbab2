// Tells the platform's and the packages' values from the project's.
import type ts from 'typescript';
import type { Modules } from '../program/modules';
import { rootOf } from '../syntax/nodes';
import { isGlobal, packageOf } from './calls';

const BUILT_IN_MEMBERS = new Set(
  [Object, Function, Array, Map, Set, WeakMap, Promise].flatMap((type) => Object.getOwnPropertyNames(type.prototype)),
);

export const isBuiltInMember = (key: string): boolean =>
  BUILT_IN_MEMBERS.has(key) && key !== 'length' && key !== 'name';

/** Whether it is a global or a package's export, or a member of one. */
export function isForeignValue(modules: Modules, expression: ts.Expression): boolean {
  const root = rootOf(expression);
  return (
    (isGlobal(root) && !/^(?:module|exports|arguments)$/.test(root.text)) ||
    packageOf(modules, expression) !== undefined
  );
}
