// Rewrites a variable or a field so that each worker makes its own value.
import ts from 'typescript';
import type { Repair } from '../../../diagnostics/types';
import { isOneOfAKind } from '../../../runtime/common/known-types';
import type { Modules } from '../../program/modules';
import { isJavaScript } from '../../syntax/file-index';
import { contains, hasModifier, isAccess, isInvocation, unwrap, walk, wrapped } from '../../syntax/nodes';
import { activationOf, isReference, maySuspend } from '../../syntax/roles';
import type { Types } from '../../types/checker';
import type { Verdicts } from '../../types/verdicts';
import type { Reach } from '../reach/reach';
import { declarationRead, type Holder, holderOf, statementOn } from './holders';
import { breakBefore, Patch } from './patch';
import { quote } from './quote';

/** A holder, with the statements right after it that prepare its value. */
interface Factory extends Holder {
  preparation: ts.Statement[];
  isAsync: boolean;
}

const mayAwaitAt = (node: ts.Node): boolean =>
  hasModifier(activationOf(node), ts.SyntaxKind.AsyncKeyword) && !ts.findAncestor(node, ts.isParameter);

/** Nothing, if the sender prepares the value in a way that cannot move into the factory. */
function factoryOf({ site, code }: Reach, holder: Holder): Factory | undefined {
  const { declaration, made, reads } = holder;
  const home = activationOf(made);
  const caller = activationOf(site.call);
  const isShipped = (it: ts.Node): boolean => [...code.keys()].some((unit) => unit !== home && contains(unit, it));
  function mayPrepare(read: ts.Node): boolean {
    const place = activationOf(read);
    if (place === caller) return read.end <= site.call.pos;
    return ts.isPropertyDeclaration(home) ? ts.isConstructorDeclaration(place) : place === home && !isShipped(read);
  }
  const preparation = reads.filter(mayPrepare).flatMap((it) => statementOn(it) ?? []);
  if (preparation.length > 0) {
    const statement = declaration.parent.parent;
    if (!ts.isVariableStatement(statement) || statement.declarationList.declarations.length > 1) return undefined;
    const { statements = [] as ts.Statement[] } = statement.parent as ts.Block;
    const start = statements.indexOf(statement) + 1;
    if (!preparation.every((it, index) => statements[start + index] === it)) return undefined;
  }
  const isAsync = [made, ...preparation].some(maySuspend);
  const rest = reads.filter((read) => !preparation.some((it) => contains(it, read)));
  const mayAwait = (it: ts.Node): boolean => activationOf(it) === home || mayAwaitAt(it);
  return isAsync && !rest.every(mayAwait) ? undefined : { ...holder, reads: rest, preparation, isAsync };
}

/** What the factory would capture that cannot travel either, such as the database of a prepared statement. */
function handlesIn(
  modules: Modules,
  types: Types,
  verdicts: Verdicts,
  { made, preparation }: Factory,
): ts.Expression[] {
  const parts = [made, ...preparation];
  const found: ts.Expression[] = [];
  const visit = (node: ts.Node): boolean => {
    const isName = ts.isIdentifier(node) && isReference(node);
    if (!isName && !ts.isPropertyAccessExpression(node)) return true;
    const declared = declarationRead(modules, types, node);
    if (!declared || !modules.isOwn(declared) || parts.some((it) => contains(it, declared))) return true;
    const outer = wrapped(node).parent;
    const member = isAccess(outer) ? declarationRead(modules, types, outer) : undefined;
    const isNarrowed = !!member && !ts.isFunctionLike(member) && modules.isOwn(member);
    if (isNarrowed || verdicts.judge(types.of(node)).verdict.status !== 'rejected') return true;
    found.push(node);
    return false;
  };
  for (const part of parts) walk(part, visit);
  return found;
}

/** The holder's factory and those that it needs, or nothing if one of them cannot be written. */
function factoriesOf(reach: Reach, first: Holder): Factory[] | undefined {
  const { modules, types, verdicts, properties } = reach;
  const holders = new Map([[first.declaration, first]]);
  const factories: Factory[] = [];
  for (const holder of holders.values()) {
    const factory = factoryOf(reach, holder);
    if (!factory || isNamedInTypes(holder)) return undefined;
    factories.push(factory);
    for (const handle of handlesIn(modules, types, verdicts, factory)) {
      const needed = holderOf(modules, types, properties, declarationRead(modules, types, handle));
      if (!needed || isOneOfAKind(types.text(types.of(handle)))) return undefined;
      if (!holders.has(needed.declaration)) holders.set(needed.declaration, needed);
    }
  }
  return factories.length > 1 && factories.some((it) => it.isAsync) ? undefined : factories;
}

/** `typeof db` would come to mean the `PerWorker`. */
const isNamedInTypes = ({ declaration, name, reads }: Holder): boolean =>
  [declaration, ...reads].some((it) => it.getSourceFile().text.includes(`typeof ${name}`));

function rewriteRead(patch: Patch, read: ts.Expression, isAsync: boolean): void {
  const { parent } = read;
  if (ts.isShorthandPropertyAssignment(parent)) patch.before(read, `${read.getText()}: `);
  let callee: ts.Node = read;
  while (isAccess(callee.parent) && callee.parent.expression === callee) callee = callee.parent;
  const isConstructed = ts.isNewExpression(callee.parent) && callee.parent.expression === callee;
  if (!isAsync && !isConstructed) return void patch.after(read, '.get()');
  // Without a semicolon before it, the bracket would call the line above.
  const statement = ts.findAncestor(read, ts.isStatement)!;
  const mayContinue =
    statement.getStart() === read.getStart() && !/[;{]/.test(read.getSourceFile().text[statement.pos - 1]);
  const guard = mayContinue && ts.isBlock(statement.parent) ? ';' : '';
  patch.before(read, `${guard}(${isAsync ? 'await ' : ''}`).after(read, '.get())');
}

/** Returns the new value as text, if the old one can be quoted. */
function rewriteFactory(patch: Patch, factory: Factory): string | undefined {
  const { declaration, name, made, preparation, isAsync, isAssigned } = factory;
  const { type } = declaration as ts.VariableDeclaration;
  const typed = type && (isAsync ? `Promise<${type.getText()}>` : type.getText());
  if (type && isAssigned) patch.replace(type, `${patch.ours('PerWorker', made)}<${typed}>`);
  else if (type) patch.change(type, type.pos - 1, type.end, '');
  const generic = typed && !isAssigned && !isJavaScript(made.getSourceFile()) ? `<${typed}>` : '';
  const head = `${patch.ours('perWorker', made)}${generic}(${isAsync ? 'async ' : ''}() => `;
  for (const read of factory.reads) rewriteRead(patch, read, isAsync);
  const [text, ...steps] = [made, ...preparation].map(quote);
  if (preparation.length === 0) {
    const [open, close] = made.getText().startsWith('{') ? '()' : ['', ''];
    patch.before(made, head + open).after(made, `${close})`);
    return text && `${head}${open}${text}${close})`;
  }
  const outer = breakBefore(declaration.parent.parent);
  const inner = outer === ' ' ? outer : `${outer}  `;
  patch.before(made, `${head}{${inner}const ${name} = `);
  for (const statement of preparation) patch.before(statement, breakBefore(statement) === ' ' ? '' : '  ');
  patch.after(preparation.at(-1)!, `${inner}return ${name};${outer}});`);
  if (!text || !steps.every(Boolean)) return undefined;
  return `${head}{ const ${name} = ${text}; ${steps.map((it) => it!.replace(/;?$/, ';')).join(' ')} return ${name}; })`;
}

/** `path` is the holder as the closure reaches it. */
export function repairWithPerWorker(reach: Reach, holder: Holder, path: string): Repair | undefined {
  const { locations } = reach;
  const made = unwrap(holder.made);
  const isMadeHere =
    isInvocation(made) ||
    ts.isAwaitExpression(made) ||
    ts.isObjectLiteralExpression(made) ||
    ts.isArrayLiteralExpression(made);
  const factories = isMadeHere ? factoriesOf(reach, holder) : undefined;
  if (!factories) return undefined;
  const patch = new Patch(locations);
  const steps = factories.map((factory) => {
    const text = rewriteFactory(patch, factory);
    const { file, line } = locations.locate(factory.made);
    const target = factory.isAssigned
      ? `this.${factory.name} =`
      : factory.name + (ts.isPropertyAssignment(factory.declaration) ? ':' : ' =');
    return text ? `write ${target} ${text}` : `make ${factory.name} in a perWorker at ${file}:${line}`;
  });
  const uses = factories.map(({ name, isAsync }, index) => `${isAsync ? 'await ' : ''}${index ? name : path}.get()`);
  const edits = patch.finish();
  return edits && { text: `${steps.join(', ')}, then use ${uses.join(' and ')}`, edits };
}
