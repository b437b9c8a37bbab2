import type { Edit } from '../../src/plan/types';
import { eachNode, type BabelApi, type Node, type Slot } from './host';

export interface Target {
  node: Node;
  slot: Slot;
}

const BLOCKS = new Set(['BlockStatement', 'TSModuleBlock', 'StaticBlock', 'SwitchCase']);

/** The `a` of `x.a` or of `{ a: 1 }` is an identifier, but no expression. */
function isName({ parent, key }: Slot): boolean {
  return (key === 'key' || key === 'property') && !('computed' in parent && parent.computed);
}

function suits(api: BabelApi, { kind }: Edit, { node, slot }: Target): boolean {
  switch (kind) {
    case 'wrap':
      return api.types.isExpression(node) && node.type !== 'ParenthesizedExpression' && !isName(slot);
    case 'statements':
      return BLOCKS.has(node.type);
    case 'following':
      return node.type === 'ImportDeclaration';
    case 'member':
      return api.types.isClass(node);
    case 'name':
      return (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') && !node.id;
  }
}

/** The node of each edit: of those of its sort that end where it does, the one that starts nearest. */
export function findTargets(api: BabelApi, program: Node, edits: Edit[]): (Target | undefined)[] {
  const byEnd = new Map<Node['end'], Target[]>(edits.map(({ end }) => [end, []]));
  eachNode(api, program, (node, slot) => byEnd.get(node.end)?.push({ node, slot }));
  return edits.map((edit) => {
    const distance = ({ node }: Target): number => Math.abs((node.start ?? 0) - edit.start);
    const candidates = (byEnd.get(edit.end) ?? []).filter((target) => suits(api, edit, target));
    return candidates.sort((a, b) => distance(a) - distance(b)).at(0);
  });
}
