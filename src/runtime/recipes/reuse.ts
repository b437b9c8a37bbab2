// Decides whether a worker may keep what a recipe built, for the next payload that has the same recipe. It may if no
// job can change the values or what their callbacks captured, and the key tells apart all that those captured.
import type { Usage } from '../format/definition';
import { Node, type Value } from '../graph/nodes';
import type { NodeKind } from '../format/node-kinds';
import type { Task } from '../graph/parts';
import type { Walk } from '../graph/walk';
import { CHANGES_OBJECTS } from './inert';
import { madeOf } from '../journal/recipes';
import type { Recipe } from './recipe';
import { CALL_OF_THE_VALUE } from '../format/recipe-site';

export interface Shipment {
  recipe: Recipe;
  /** Its arguments are the key, the build, what resets the scratch properties, the inputs, and the scratch values. */
  node: Node;
  /** The nodes of the values that it builds. */
  members: Node[];
  tasks: Task[];
}

const FIRST_INPUT = 3;
const MAX_KEY_LENGTH = 8000;
const CONTAINERS = new Set<NodeKind>(['object', 'array', 'map', 'set', 'date', 'regexp']);
const CONSTANTS = new Set<NodeKind>(['import', 'global', 'member', 'symbol', 'accessor', 'function', 'bound']);

function childrenOf({ args, items, keys, values, parent, brands = [] }: Node): Value[] {
  return [...args, ...items, ...keys, ...values, parent, ...brands.flatMap(({ fields }) => fields)];
}

const writes = (usage: Usage): boolean => !!usage.members?.some(([, member]) => member.write || writes(member));

const isLookedAt = (usage: Usage): boolean =>
  !usage.whole &&
  !usage.call &&
  !usage.construct &&
  !usage.receiverOf &&
  (usage.members ?? []).every(([, it]) => isLookedAt(it));

function onlyReads(usage: Usage, reads: string[] = []): boolean {
  if (usage.whole || usage.construct || usage.receiverOf || (usage.call && !reads.includes(CALL_OF_THE_VALUE))) {
    return false;
  }
  return (usage.members ?? []).every(([key, member]) =>
    isLookedAt(reads.includes(key) ? { ...member, call: undefined } : member),
  );
}

/** The nodes that the payload reaches other than through a recipe, and those among them that whole data holds. */
function outsideOf(root: Value): { reached: Set<Value>; contained: Set<Value> } {
  const [reached, contained] = [new Set([root]), new Set([root])];
  for (const node of reached) {
    if (!(node instanceof Node) || node.kind === 'recipe') continue;
    for (const child of childrenOf(node)) {
      if (!(child instanceof Node)) continue;
      reached.add(child);
      if (node.extent === 'whole' && !node.kind.endsWith('function')) contained.add(child);
    }
  }
  return { reached, contained };
}

/** Numbers stand for the code of functions in keys, which only have to agree with this sender's other keys. */
const codeNumbers = new Map<string, number>();
const MAX_CODE_NUMBERS = 10_000;
let codeCount = 0;

function numberOf(template: string): number {
  if (codeNumbers.size > MAX_CODE_NUMBERS) codeNumbers.clear();
  if (!codeNumbers.has(template)) codeNumbers.set(template, codeCount++);
  return codeNumbers.get(template) as number;
}

class Judge {
  private outside?: ReturnType<typeof outsideOf>;

  constructor(
    private readonly walk: Walk,
    private readonly root: Value,
    private readonly shipments: Shipment[],
  ) {}

  private get rest(): ReturnType<typeof outsideOf> {
    return (this.outside ??= outsideOf(this.root));
  }

  private staysAsBuilt({ members, tasks }: Shipment): boolean {
    return members.every((member) => {
      const made = madeOf(member.source);
      const usages = tasks.filter(({ node }) => node === member).map(({ usage }) => usage);
      if (usages.some(writes)) return false;
      if (made?.isImmutable) return true;
      // The tasks of other rounds are gone, and what whole data holds may be used in any way.
      const reads = made?.step.source.reads;
      return (
        this.walk.rounds === 1 && usages.every((usage) => onlyReads(usage, reads)) && !this.rest.contained.has(member)
      );
    });
  }

  keyOf(shipment: Shipment): string | undefined {
    const numbers = new Map([[shipment.node, 0]]);
    let key = '';
    let [code, holdsData, holdsWholeData, usesPackages] = ['', false, false, false];
    for (const node of numbers.keys()) {
      let children = childrenOf(node);
      if (node.kind === 'recipe') {
        const own = node === shipment.node ? shipment : this.shipments.find((other) => other.node === node);
        if (!own || !this.staysAsBuilt(own)) return undefined;
        children = [own.recipe.id, ...node.args.slice(FIRST_INPUT, FIRST_INPUT + own.recipe.inputs.length)];
      } else if (node.kind === 'function') {
        // An instance of a class from an earlier payload would not be an instance of this payload's.
        if (node.keys.includes('prototype')) return undefined;
        code += this.walk.parts.get(node)?.code?.text ?? '';
        usesPackages ||= node.items.some((item) => item instanceof Node && item.kind === 'import');
        children[0] = numberOf(node.args[0] as string);
      } else if (CONTAINERS.has(node.kind)) {
        if (!this.isLeftAlone(node)) return undefined;
        holdsData = true;
        holdsWholeData ||= node.extent === 'whole' && node.kind !== 'regexp';
      } else if (!CONSTANTS.has(node.kind)) return undefined;

      key += `${node.kind}${node.items.length}(`;
      for (const child of children) {
        if (child instanceof Node && !numbers.has(child)) numbers.set(child, numbers.size);
        key += child instanceof Node ? `#${numbers.get(child)},` : `${spell(child)},`;
        if (key.length > MAX_KEY_LENGTH) return undefined;
      }
    }
    const mayChange =
      holdsData && (CHANGES_OBJECTS.test(code) || code.includes('.add(') || (holdsWholeData && usesPackages));
    return mayChange ? undefined : key;
  }

  /** Whether only the recipe's own callbacks could change this data. */
  private isLeftAlone(node: Node): boolean {
    if (node.kind === 'regexp') return !/[gy]/.test(node.args[1] as string);
    // The shortcut writes a long list without nodes, so the key would not see it.
    if (this.walk.shortcut?.sizes.has(node) || this.walk.parts.get(node)?.written) return false;
    if (!node.source) return !this.walk.variables.some(({ set }) => set);
    return node.extent === 'slice' || !this.rest.reached.has(node);
  }
}

const spell = (value: Value): string =>
  typeof value === 'string'
    ? JSON.stringify(value)
    : Object.is(value, -0)
      ? '-0'
      : `${(typeof value)[1]}${String(value)}`;

export function decideReuse(walk: Walk, root: Value, shipments: Shipment[]): void {
  const judge = new Judge(walk, root, shipments);
  for (const shipment of shipments) shipment.node.args[0] = judge.keyOf(shipment);
}
