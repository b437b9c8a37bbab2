// Chooses the fix for a value that cannot travel.
import ts from 'typescript';
import { codecFor } from '../../../diagnostics/obstacles';
import type { Obstacle, Repair } from '../../../diagnostics/types';
import { isOneOfAKind } from '../../../runtime/common/known-types';
import { lookUp } from '../../syntax/bindings';
import { lastName, wrapped } from '../../syntax/nodes';
import { accessOn, invocationOf } from '../../syntax/roles';
import type { Step } from '../../types/verdicts';
import type { Reach, Value } from '../reach/reach';
import { repairByHoisting } from './hoist';
import { holderOf } from './holders';
import { breakBefore, Patch } from './patch';
import { repairWithPerWorker } from './per-worker';
import { quote } from './quote';

const capitalised = (name: string): string => name.replace(/^#/, '').replace(/^./, (first) => first.toUpperCase());

/** The name of a constant for what is taken from a value: `resolvedRate`. */
const nameFrom = (prefix: string, use: ts.Node): string =>
  prefix + capitalised(lastName(use as ts.Expression) ?? 'value');

function awaitOf(use: ts.Node): ts.Expression | undefined {
  const { parent } = wrapped(use);
  return ts.isAwaitExpression(parent) ? parent : undefined;
}

const callOf = (method: string) => (use: ts.Node) => {
  const access = accessOn(use);
  return access && lastName(access) === method ? invocationOf(access) : undefined;
};

/** The innermost declaration on the way to the obstacle that can be rewritten. In a collection, that is the collection. */
function ownValueForEachWorker(reach: Reach, value: Value, steps: Step[]): Repair | undefined {
  const { modules, types, properties } = reach;
  const candidates: Pick<Value, 'path' | 'declaration'>[] = [value];
  for (const { text, declaration } of steps) {
    if (!declaration) break;
    candidates.unshift({ path: candidates[0].path + text, declaration });
  }
  // The owner may be made where its field is not: `new Store(connect())`.
  for (let { owner } = value; owner; owner = owner.owner) candidates.push(owner);
  for (const { path, declaration } of candidates) {
    const holder = holderOf(modules, types, properties, declaration);
    const repair = holder && repairWithPerWorker(reach, holder, path);
    if (repair) return repair;
  }
  return undefined;
}

/** An iterator that is only ever spread would be run to its end anyway. */
function collectItems({ modules, locations, types, properties }: Reach, { declaration }: Value): Repair | undefined {
  const holder = holderOf(modules, types, properties, declaration);
  if (!holder || (declaration as ts.VariableDeclaration).type) return undefined;
  if (holder.reads.length !== 1 || !ts.isSpreadElement(holder.reads[0].parent)) return undefined;
  const edits = new Patch(locations).before(holder.made, '[...').after(holder.made, ']').finish();
  const text = quote(holder.made);
  return edits && text ? { text: `write ${holder.name} = [...${text}]`, edits } : undefined;
}

export function declareCodec({ locations, site }: Reach, { type }: Obstacle): Repair | undefined {
  const statement = ts.findAncestor(site.call, (it) => ts.isSourceFile(it.parent))!;
  const call = codecFor(type);
  if (!call || !lookUp(type, statement)) return undefined;
  const patch = new Patch(locations);
  const text = call.replace('codec', patch.ours('codec', statement));
  const { statements } = statement.getSourceFile();
  const previous = statements[statements.indexOf(statement as ts.Statement) - 1];
  // After the statement before, so that a comment stays with its own.
  if (previous) patch.after(previous, `${breakBefore(statement)}${text};`);
  const edits = previous && patch.finish();
  return edits && { text, edits };
}

export function repairCapture(reach: Reach, value: Value, steps: Step[], obstacle: Obstacle): Repair | undefined {
  const hoist = (prefix: string, enclosing: Parameters<typeof repairByHoisting>[3]): Repair | undefined =>
    steps.length === 0 ? repairByHoisting(reach, value.site, nameFrom(prefix, value.site), enclosing) : undefined;
  switch (obstacle.kind) {
    case 'promise':
      return hoist('resolved', awaitOf);
    case 'context':
      return hoist('current', callOf('getStore'));
    case 'weak':
      return hoist('held', callOf('deref'));
    case 'iterator':
      return steps.length === 0 ? collectItems(reach, value) : undefined;
    case 'connection':
    case 'native':
    case 'package-class':
      return isOneOfAKind(obstacle.type) ? undefined : ownValueForEachWorker(reach, value, steps);
    default:
      return undefined;
  }
}

/** For `basename(file)` in a page: the sender makes the call. */
export function repairImport(reach: Reach, { site }: Value): Repair | undefined {
  return repairByHoisting(reach, site, `${lastName(site as ts.Expression) ?? 'call'}Result`, (use) => {
    const call = invocationOf(accessOn(use) ?? use);
    const { types } = reach;
    return call && types.isPrimitive(types.of(call)) && !/^(?:void|undefined)$/.test(types.text(types.of(call)))
      ? call
      : undefined;
  });
}
