// Describes a package's export that shipped code uses.
import { isBuiltin } from 'node:module';
import ts from 'typescript';
import type { PageObstacle } from '../../runtime/write/source/page-types';
import type { Modules } from '../program/modules';
import { isAccess, unwrap } from '../syntax/nodes';
import { repairImport } from './fixes/obstacles';
import type { Reach, Route, Value } from './reach/reach';

/** The export that a value is, or is a member of, and an expression that names it. */
function exportOf(modules: Modules, { site, origin, declaration }: Value): [name: string, at: ts.Node] {
  for (const start of [site, origin, declaration]) {
    for (let node = start && ts.isExpression(start) ? unwrap(start) : undefined; node;) {
      const target = modules.targetOfExpression(node);
      if (target?.kind === 'package') return [target.export, node];
      node = isAccess(node) ? unwrap(node.expression) : undefined;
    }
  }
  return ['*', site];
}

/** `true` if there is no telling more than that the other side has no loader. */
function importIntoPage(reach: Reach, value: Value, module: string): PageObstacle | true | undefined {
  const { as, endsAsSource } = reach.site.operator;
  // A package's function that is itself the closure goes to the engine as it is.
  if (isBuiltin(module) || !(as === 'source' || endsAsSource) || reach.code.size === 0) return true;
  const [name, at] = exportOf(reach.modules, value);
  return reach.pageImports.add(reach, module, name, at.getSourceFile());
}

export function describeImport(reach: Reach, value: Value, module: string, route: Route): void {
  const { operator } = reach.site;
  // Code that nothing is known to call brings no package into a page.
  const obstacle = operator.imports === false && (route.certainty === 'idle' || importIntoPage(reach, value, module));
  const isUnavailable = !!obstacle;
  const isRejected = isUnavailable && route.certainty === 'certain';
  reach.capture(value, route, 'import', isRejected ? 'rejected' : isUnavailable ? 'unchecked' : 'serializable');
  if (obstacle && isRejected) {
    reach.report(
      {
        code: 'unavailable-import',
        path: value.path,
        module,
        operator: operator.name,
        ...(obstacle !== true && { obstacle }),
      },
      value.site,
      route,
      [reach.step(value)],
      () => repairImport(reach, value),
    );
  }
}
