// The checker lists a union's members in the order in which it first met them, which depends on what it was asked
// before. The plan must not. Its own `stableTypeOrdering` needs every tree from the start, and ours come on demand.
import ts from 'typescript';
import { compareText } from '../../manifest/build';

/** Sorts the items that have a key among their own places. The others, such as `string` and `null`, never move. */
function sortWithin<T>(items: readonly T[], keyOf: (item: T) => string | undefined): T[] {
  const keyed = items.map((item) => ({ item, key: keyOf(item) }));
  const sorted = keyed.filter(({ key }) => key !== undefined).sort((a, b) => compareText(a.key!, b.key!));
  let next = 0;
  return keyed.map(({ item, key }) => (key === undefined ? item : sorted[next++].item));
}

function placeOf(type: ts.Type, depth = 0): string {
  const node = type.symbol?.declarations?.[0];
  const parts = type.isIntersection()
    ? type.types
    : (type.aliasTypeArguments ?? (type as ts.TypeReference).typeArguments);
  const inner = depth < 2 && parts ? parts.map((it) => placeOf(it, depth + 1)) : [];
  return [node?.getSourceFile().fileName, String(node?.pos).padStart(9, '0'), type.flags, ...inner].join();
}

/** Objects go by where they are declared. */
export const sortAlternatives = (types: readonly ts.Type[]): ts.Type[] =>
  sortWithin(types, (type) =>
    type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection) ? placeOf(type) : undefined,
  );

const KEYWORD = /^(?:any|unknown|string|number|bigint|boolean|symbol|object|true|false|void|null|undefined)$/;

/** In a type's text, the members go by their own texts. */
export function withSortedUnions(text: string): string {
  if (!text.includes(' | ')) return text;
  const head = 'type T = ';
  const file = ts.createSourceFile('type.ts', head + text, ts.ScriptTarget.ESNext);

  function print(node: ts.Node, start = node.getStart(file)): string {
    if (ts.isUnionTypeNode(node)) {
      const members = node.types.map((it) => print(it));
      return sortWithin(members, (it) => (KEYWORD.test(it) ? undefined : it)).join(' | ');
    }
    let [printed, at] = ['', start];
    ts.forEachChild(node, (child) => {
      printed += file.text.slice(at, child.getStart(file)) + print(child);
      at = child.end;
    });
    return printed + file.text.slice(at, node.end);
  }
  return print(file, 0).slice(head.length);
}
