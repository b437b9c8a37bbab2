// The ways "a codec of ours" and "a logger": the packages of `src/packages/values`.
import { type PackageValues, Uncarried } from '../../packages/values/types';
import { generated } from '../graph/generated-functions';
import { createNode, integrityOf, type Node } from '../graph/nodes';
import { INTEGRITY_LEVELS } from '../format/node-kinds';
import { shipParent } from '../describe/objects';
import type { Carrier, Way } from '../graph/walk';
import { cannotTravel, perWorkerFix } from '../graph/refusals';
import type { Walk } from '../graph/walk';
import { encodingOf } from './encoding';
import { type KnownClass, knownClassOf, knownFunctionOf } from './known-values';
import { sender } from './sender';

const COMPLETE = `([value, additions, prototype, level]) => {
  Object.defineProperties(value, Object.getOwnPropertyDescriptors(additions));
  if (prototype) Object.setPrototypeOf(value, prototype);
  return level ? Object[level](value) : value;
}`;

function shipValue(walk: Walk, node: Node, known: KnownClass): void {
  const value = node.source as object;
  const encoding = encodingOf(walk);
  const form = encoding.formOf(known);
  const keys = Reflect.ownKeys(value);
  const { decoder, wire } = form.encode(value, keys);
  node.kind = 'decoded';
  node.args = [
    encoding.value(decoder, node),
    Array.isArray(wire) ? encoding.list(wire, node) : encoding.value(wire, node),
  ];

  const prototype = Object.getPrototypeOf(value) as object;
  const added = form.keys ? keys.filter((key) => !form.keys?.has(key)) : [];
  const level = INTEGRITY_LEVELS[integrityOf(value)];
  if (prototype === known.prototype && added.length === 0 && !level) return;
  if (walk.classChain(prototype).scopes.some(({ names }) => names.some((name) => !name.static))) {
    throw new Uncarried('its subclass has #private members', 'declare a codec for the subclass, or make them public.');
  }
  const additions = {};
  for (const key of added) Object.defineProperty(additions, key, Object.getOwnPropertyDescriptor(value, key)!);
  const parts = createNode('array');
  parts.items = [
    createNode('decoded', ...node.args),
    walk.whole(additions, node, undefined),
    prototype === known.prototype ? undefined : shipParent(walk, prototype, node),
    level,
  ];
  node.args = [generated({ form: 'arrow', code: COMPLETE }), parts];
}

function shipFunction(walk: Walk, node: Node, entry: PackageValues): void {
  node.kind = 'decoded';
  node.args = encodingOf(walk).call(entry.remake!(node.source, sender), node);
  if (entry.way === 'codec') (walk.remadeClasses ??= []).push(node);
}

function carrier({ name, way }: PackageValues, ship: Carrier['ship']): Carrier {
  return {
    passesReceiverTo: [],
    ship(walk, node) {
      try {
        ship(walk, node);
      } catch (error) {
        if (!(error instanceof Uncarried)) throw error;
        const problem = `is ${way === 'logger' ? 'a logger' : 'a value'} of ${name} that cannot travel: ${error.state}`;
        throw cannotTravel(node, problem, error.fix ?? perWorkerFix(node));
      }
    },
  };
}

export const byOurCodec: Way = (value, _, isOnlyRead) => {
  if (typeof value === 'function') {
    const entry = knownFunctionOf(value);
    return entry && { ...carrier(entry, (walk, node) => shipFunction(walk, node, entry)), isIndivisible: true };
  }
  const known = isOnlyRead ? undefined : knownClassOf(value);
  return known && carrier(known.entry, (walk, node) => shipValue(walk, node, known));
};
