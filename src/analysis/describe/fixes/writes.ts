// Fixes for a write that only the worker would see.
import ts from 'typescript';
import type { Repair } from '../../../diagnostics/types';
import type { Write } from '../../captures/writes';
import { bindingOf } from '../../syntax/bindings';
import { contains, isAccess, isFunctionLiteral, rootOf, unwrap, walk, wrapped } from '../../syntax/nodes';
import { invocationOf, isReference, resultsOf } from '../../syntax/roles';
import type { Reach } from '../reach/reach';
import { declarationRead, holderOf } from './holders';
import { Patch, unusedName } from './patch';
import { repairWithPerWorker } from './per-worker';

/** `total += size` or `found.push(hit)`, with the part that the worker computes. */
function updateAt({ site, mutator }: Write): [update: ts.Expression, value: ts.Expression] | undefined {
  const call = mutator ? invocationOf(site) : undefined;
  if (call) {
    const [value, ...others] = (call as ts.CallExpression).arguments ?? [];
    const isAddition = mutator === 'push' || mutator === 'add';
    return isAddition && value && !ts.isSpreadElement(value) && others.length === 0 ? [call, value] : undefined;
  }
  const { parent } = wrapped(site);
  return !mutator && ts.isBinaryExpression(parent) ? [parent, parent.right] : undefined;
}

/** Whether the closure needs the target only for this update, and the target nothing of the closure's. */
function standsApart(closure: ts.Node, target: ts.Expression): boolean {
  const root = rootOf(target);
  const text = root.kind === ts.SyntaxKind.ThisKeyword ? /^this\.#?[\w$]+/.exec(target.getText())?.[0] : root.getText();
  let [uses, isOutside] = [0, true];
  walk(closure, (node) => {
    const isName = ts.isIdentifier(node) && isReference(node);
    if ((isName || isAccess(node)) && node.getText() === text) uses++;
    const declared = isName && contains(target, node) ? bindingOf(node)?.declarations[0] : undefined;
    if (declared && contains(closure, declared)) isOutside = false;
  });
  return uses === 1 && isOutside;
}

/** For `await pool.map(items, (item) => total += f(item))`: the closure returns its part, and the sender adds them. */
export function repairLostWrite(reach: Reach, write: Write): Repair | undefined {
  const { call, operator, closures } = reach.site;
  const [closure, awaited] = [unwrap(closures[0]), call.parent];
  const [update, value] = updateAt(write) ?? [];
  if (operator.name !== 'Pool.map' || !update || !value || !isFunctionLiteral(closure)) return undefined;
  if (!ts.isAwaitExpression(awaited) || !ts.isExpressionStatement(awaited.parent)) return undefined;
  const { body } = closure;
  const last = ts.isBlock(body) ? body.statements.at(-1) : undefined;
  const isLast = last
    ? ts.isExpressionStatement(last) && last.expression === update && !/\breturn\b/.test(body.getText())
    : unwrap(resultsOf(closure)[0]) === update;
  const target = ts.isBinaryExpression(update) ? update.left : (update as ts.CallExpression).expression;
  if (!isLast || !standsApart(closure, target)) return undefined;

  const name = unusedName('result', [update]);
  const { text } = update.getSourceFile();
  const onSender = text.slice(update.getStart(), value.getStart()) + name + text.slice(value.end, update.end);
  const returned = last ? `return ${value.getText()}` : value.getText().replace(/^\{.*/s, '($&)');
  const patch = new Patch(reach.locations).replace(last ? update : body, returned);
  const edits = patch.before(awaited, `for (const ${name} of `).after(awaited, `) ${onSender}`).finish();
  return edits && { text: `write ${onSender.replace(/\s+/g, ' ')} for each result of the call`, edits };
}

/** Only a collection that starts out empty can be a cache. */
export function repairCache(reach: Reach, { site }: Write, path: string): Repair | undefined {
  const { modules, types, properties } = reach;
  const holder = isAccess(site)
    ? holderOf(modules, types, properties, declarationRead(modules, types, site.expression))
    : undefined;
  const isEmpty = holder && /^(?:new (?:Weak)?(?:Map|Set)(?:<.*>)?\(\)|\{\s*\})$/s.test(unwrap(holder.made).getText());
  return isEmpty
    ? repairWithPerWorker(reach, holder, path.slice(0, path.lastIndexOf(holder.name)) + holder.name)
    : undefined;
}
