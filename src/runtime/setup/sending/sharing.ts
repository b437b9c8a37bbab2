// Steps and the packed value are packed apart. What two of them hold must still be one thing on the worker.
import { prototypeOf } from '../../find/function-keys';
import type { Node } from '../../graph/nodes';
import type { Walk } from '../../graph/walk';
import { store } from '../../marking/store';
import { constructorOf } from '../../find/references/table';
import { isUnchanging } from './step-of';

/** A second copy of such a function does just what the first does. */
const isStateless = (walk: Walk, node: Node): boolean =>
  typeof node.source === 'function' &&
  !walk.parts.get(node)?.properties.size &&
  !walk.nodes.has(prototypeOf(node.source) as object);

/** The nodes of the project's own objects and classes, whose state may differ from one pack to the next. */
export const statefulNodes = (walk: Walk): Node[] =>
  [...walk.nodes.values()].filter((node) => node.source && !isUnchanging(node.source) && !isStateless(walk, node));

/** The nodes that later graphs can refer to in place of a copy. A class's private names stay within its own graph. */
export function sharedNodes(walk: Walk): Node[] {
  const isWhole = (value: object | undefined): boolean => !value || walk.nodes.get(value)?.extent === 'whole';
  const hasPrivateNames = (prototype: object | undefined): boolean =>
    !!prototype && walk.classChain(prototype).scopes.length > 0;
  return statefulNodes(walk).filter(({ source, id }) => {
    const type = typeof source === 'function' ? source : constructorOf(source as object);
    return id >= 0 && isWhole(source) && isWhole(type) && !hasPrivateNames(type && prototypeOf(type));
  });
}

const assignsVariables = ({ variables }: Walk): boolean => variables.some(({ set }) => set);

/** Whether the graphs have a copy each of something that code can change, compare or test an instance against. */
export function areEntangled(one: Walk, other: Walk): boolean {
  const sharesVariables = (a: Walk, b: Walk): boolean => assignsVariables(a) && b.variables.length > 0;
  if (sharesVariables(one, other) || sharesVariables(other, one)) return true;
  const matters = (walk: Walk, node: Node): boolean =>
    node.extent === 'whole' || !!walk.parts.get(node)?.written || store.classes.has(node.source as object);
  return statefulNodes(one).some((node) => {
    const twin = other.nodes.get(node.source as object);
    return twin?.source ? matters(one, node) || matters(other, twin) : other.shortcut?.ids.has(node.source);
  });
}

function readScope({ node, definition }: Walk['codes'][number]): unknown[] {
  const mark = store.markOf(node.source as object);
  const scope = mark?.kind === 'function' ? mark.scope?.() : mark && 'owner' in mark ? mark.owner.scope?.() : undefined;
  const captures = definition.captures.map((capture) => {
    const held = capture.kind === 'value' || capture.kind === 'namespace' ? scope?.[capture.name] : undefined;
    return 'late' in capture ? (held as [() => unknown])[0]() : held;
  });
  return [...captures, scope?.this, Reflect.ownKeys(node.source as object).length];
}

/** If the graph has no state but its functions' captures, gives a test of whether those still hold what they do now. */
export function watchCaptures(walk: Walk): (() => boolean) | undefined {
  if (walk.variables.length > 0 || walk.codes.some(({ dead }) => dead) || statefulNodes(walk).length > 0) {
    return undefined;
  }
  const { codes } = walk;
  const before = codes.map(readScope);
  return () => codes.every((code, at) => readScope(code).every((value, index) => Object.is(value, before[at][index])));
}
