import ts from 'typescript';
import { isAccess, isAssignment, lastName } from '../../analysis/syntax/nodes';
import type { ConfigFile, Insertion } from './config-file';
import { cannotFollow, nodesIn, propertyOf, valuesOf } from './config-objects';
import { Style } from './style';

/** `config.plugins = […]` would drop what is added to the literal, unless it builds on the list that was there. */
function refuseReplacedLists(file: ConfigFile): void {
  for (const { left, right } of nodesIn(file, ts.isBinaryExpression).filter((it): boolean => isAssignment(it))) {
    if (isAccess(left) && lastName(left) === 'plugins' && !right.getText().includes(left.getText())) {
      throw cannotFollow(left, 'its plugins are');
    }
  }
}

function listsOf(expression: ts.Node): ts.ArrayLiteralExpression[] {
  const values = valuesOf(expression);
  if (values.every(ts.isArrayLiteralExpression)) return values;
  throw cannotFollow(expression, 'its plugins are');
}

/** Puts an entry first in the `plugins` of each object, since some tools run their plugins in order. */
export function addPlugin(file: ConfigFile, objects: ts.ObjectLiteralExpression[], entry: string): Insertion[] {
  refuseReplacedLists(file);
  const style = new Style(file);
  const targets = objects.flatMap((object): (ts.ArrayLiteralExpression | ts.ObjectLiteralExpression)[] => {
    const lists = propertyOf(object, 'plugins').flatMap(listsOf);
    return lists.length > 0 ? lists : [object];
  });
  return [...new Set(targets)].flatMap((target) =>
    ts.isArrayLiteralExpression(target)
      ? style.prepend(target, entry)
      : style.append(target, style.property(target, 'plugins', `[${entry}]`)),
  );
}
