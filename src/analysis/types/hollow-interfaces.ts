// Gives an interface that was parsed without its members those members, when the checker first looks for them.
import ts from 'typescript';
import { once } from '../memo';
import { hollowsIn } from '../program/deferred';
import { parse } from '../program/parse';
import { bindSourceFile } from './internals';

/** What the binder and the program add. */
type BoundSymbol = ts.Symbol & { parent?: ts.Symbol };
type BoundInterface = ts.InterfaceDeclaration & { symbol: BoundSymbol };
type BoundFile = ts.SourceFile & { path?: string; locals?: unknown };

/** The members stay in a small tree of their own, whose declaration gives up its symbol for the program's. */
function parseMembers(
  hollow: BoundInterface,
  text: string,
  options: ts.CompilerOptions,
): [ts.NodeArray<ts.TypeElement>, ts.SymbolTable] {
  const { fileName, path }: BoundFile = hollow.getSourceFile();
  const tree = Object.assign(parse(fileName, text), { path });
  bindSourceFile(tree, options);
  const whole = tree.statements[0] as BoundInterface;
  const symbols = whole.symbol.members!;
  whole.symbol = hollow.symbol;
  for (const { symbol } of whole.members as readonly ts.Node[] as BoundInterface[]) symbol.parent = hollow.symbol;
  return [whole.members, symbols];
}

export function fillOnDemand(file: BoundFile, options: ts.CompilerOptions): void {
  const texts = hollowsIn(file);
  // A tree that is bound has been here, for an earlier checker.
  if (!texts || file.locals) return;
  bindSourceFile(file, options);
  for (const statement of file.statements.filter(ts.isInterfaceDeclaration) as BoundInterface[]) {
    const text = texts.get(statement.name.text);
    if (text === undefined) continue;
    const members = once(() => parseMembers(statement, text, options));
    Object.defineProperty(statement, 'members', { get: () => members()[0] });
    Object.defineProperty(statement.symbol, 'members', { get: () => members()[1] });
  }
}
