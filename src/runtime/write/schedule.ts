// The order in which a worker builds the nodes: each after all that it holds, except within a cycle, where all are
// created first and filled afterwards. So a codec's `decode` only ever sees finished values.
import { Node, type Value } from '../graph/nodes';
import { cannotTravel } from '../graph/refusals';

export interface Builder {
  /** `node.id` counts the nodes created before it. Outside a cycle, `fill` follows at once. */
  create(node: Node, isInCycle: boolean): void;
  fill(node: Node): void;
}

const LEAVE = new Node('object');

function pushAll(stack: Node[], values: Value[]): void {
  for (let index = values.length - 1; index >= 0; index--) {
    const value = values[index];
    if (typeof value === 'object' && value instanceof Node && value.id < 0) stack.push(value);
  }
}

function pushChildren(stack: Node[], node: Node): void {
  if (node.brands) for (const { scope, fields } of node.brands) pushAll(stack, [scope, ...fields]);
  if (node.parent) pushAll(stack, [node.parent]);
  pushAll(stack, node.values);
  pushAll(stack, node.keys);
  pushAll(stack, node.items);
  pushAll(stack, node.args);
}

function refuseCodecsIn(cycle: Node[]): void {
  const decoded = cycle.filter(({ kind }) => kind === 'decoded');
  if (decoded.length === 0) return;
  const members = new Set<Value>(cycle);
  const heldByDecode = decoded.find(({ args: [decode] }) => members.has(decode));
  if (heldByDecode) {
    const problem = 'has a codec whose `decode` leads back to it, as it does when the class holds one of its instances';
    const fix =
      'create it, or the cache that holds it, with perWorker(() => …). Or remove the codec, if the class is yours and ' +
      'its fields can travel.';
    throw cannotTravel(heldByDecode, problem, fix);
  }
  const problem = 'has a codec, but what `encode` returns leads back to it';
  throw cannotTravel(decoded[0], problem, 'encode it as plain data that does not refer to the object.');
}

/** Within a cycle, only a function can be handed to a recipe before it is complete: its captures are bound later. */
function refuseRecipesIn(cycle: Node[]): void {
  const members = new Set<Value>(cycle);
  const isUnfinished = (input: Value): boolean => members.has(input) && !/function$|^bound$/.test((input as Node).kind);
  const recipe = cycle.find(({ kind, args }) => kind === 'recipe' && args.some(isUnfinished));
  if (!recipe) return;
  const problem = 'was made by a package from an object that leads back to it';
  throw cannotTravel(
    recipe,
    problem,
    'give the package only the values that it needs, and not the object that holds it.',
  );
}

function createCycle(cycle: Node[], create: (node: Node) => void): void {
  refuseCodecsIn(cycle);
  refuseRecipesIn(cycle);
  // Nothing can be made from itself, so the arguments alone have no cycles.
  const stack = [...cycle];
  for (let node = stack.at(-1); node; node = stack.at(-1)) {
    const waiting = stack.length;
    if (node.id < 0) pushAll(stack, node.args);
    if (stack.length > 4 * cycle.length + node.args.length + 1e6) throw cannotTravel(node, 'is made from itself', '');
    if (stack.length > waiting) continue;
    if (node.id < 0) create(node);
    stack.pop();
  }
}

/** Finds the cycles as strongly connected components, by the path-based method, without recursion. */
export function schedule(root: Value, builder: Builder, firstId = 0): void {
  const stack: Node[] = [];
  /** Nodes that have been entered and not built, and the positions among them where a component may start. */
  const open: Node[] = [];
  const starts: number[] = [];
  const reentered = new Set<Node>();
  let count = firstId;
  const create = (node: Node, isInCycle = true): void => {
    node.id = count++;
    builder.create(node, isInCycle);
  };

  pushAll(stack, [root]);
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (node === LEAVE) {
      const left = stack.pop() as Node;
      if (starts[starts.length - 1] !== left.order) continue;
      starts.pop();
      if (left.order === open.length - 1 && !(reentered.size > 0 && reentered.has(left))) {
        open.pop();
        create(left, false);
        builder.fill(left);
        continue;
      }
      const cycle = open.splice(left.order);
      createCycle(cycle, create);
      for (const member of cycle) builder.fill(member);
    } else if (node.id >= 0) continue;
    else if (node.order < 0) {
      node.order = open.push(node) - 1;
      starts.push(node.order);
      stack.push(node, LEAVE);
      pushChildren(stack, node);
    } else {
      if (node === open[open.length - 1]) reentered.add(node);
      while (starts[starts.length - 1] > node.order) starts.pop();
    }
  }
}
