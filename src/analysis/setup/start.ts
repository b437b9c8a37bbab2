// A start is an expression that stands for a package's export or a global.
import type ts from 'typescript';
import type { PackageExport } from '../../runtime/format/definition';

export interface Start {
  node: ts.Expression;
  /** Absent for the global object. */
  from?: PackageExport;
  /** The expression that imports it. */
  importedBy?: ts.Expression;
  /** Or the `import()`, which may give another copy of the package than `require` does. */
  loadedBy?: ts.CallExpression;
  /** The keys that lead from there to the node's value. */
  keys: string[];
  /** The node may hold something else as well, so the run time compares. */
  uncertain?: true;
  /** It is somewhere within the value that the keys lead to, so the run time searches. */
  isInside?: true;
  /** It was found by a member's name alone, and this is the value that such a member was given. */
  namesakeOf?: ts.Expression;
}
