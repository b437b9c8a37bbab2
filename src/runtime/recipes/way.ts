// The way "a recipe". Values wait until the walk has found all that it can, so that those of one family are built once.
import { haveSameItems } from '../common/same-items';
import type { Usage } from '../format/definition';
import { createNode, type Node } from '../graph/nodes';
import type { Carrier, Way } from '../graph/walk';
import { cannotTravel } from '../graph/refusals';
import { pathOf } from '../graph/trail';
import type { Walk } from '../graph/walk';
import { findDescriptor } from '../marking/copies';
import { isObject, store } from '../marking/store';
import { types } from '../platform';
import { referenceOf, searchReference } from '../find/references';
import { isNative, nameOf } from '../find/references/table';
import { textOf } from './anatomy';
import { formOf, isHeld } from './arguments';
import { Failure } from './failure';
import { log, madeOf, type Made } from '../journal/recipes';
import { access } from './program';
import { findRecipe, type Recipe } from './recipe';
import { holdsPackageCode, type LiveSite } from './record';
import { decideReuse, type Shipment } from './reuse';
import { familiesOf } from './steps';

/** A call that has made this many values makes data, for which a way that needs no check is better. */
const MANY_VALUES = 256;
const MAX_KEPT_RECIPES = 4;

/** By the first of their roots. */
const checked = new WeakMap<Made, [recipe: Recipe, shared: object[]][]>();

function nextCarrier(walk: Walk, value: object): Carrier | undefined {
  const { ways } = walk.options;
  for (const way of ways.slice(ways.indexOf(byRecipe) + 1)) {
    const carrier = way(value, walk);
    if (carrier) return carrier;
  }
  return undefined;
}

function refusal(node: Node, { step, uses }: Made, failure: Failure): Error {
  const problem = `was made by ${step.source.package} (${step.site.at}), and cannot be made again on a worker: ${failure.message}`;
  const name = /[\w$]*$/.exec(pathOf(node))?.[0] || 'value';
  const [declaration, use = `${name}.get()`] = step.site.perWorker ?? [];
  const change = declaration
    ? `declare it as \`${declaration}\``
    : `wrap what makes it at ${step.site.at} in perWorker`;
  const configuring = uses.some(({ configures }) => configures)
    ? ' Move the calls that configure it into that function.'
    : '';
  const fix =
    `if each worker may start with a new one, ${change}, and write \`${use}\` where it is used.${configuring} ` +
    (failure.fix ?? 'Otherwise use it on the sender, and capture the result.');
  return cannotTravel(node, problem, fix, failure.cause);
}

class Shipper {
  private readonly nodes = new Map<Made, Node>();
  private shipments: Shipment[] = [];

  constructor(private readonly walk: Walk) {
    walk.finishers.push((root) => decideReuse(walk, root, this.shipments));
  }

  add(made: Made, node: Node): void {
    node.kind = 'member';
    this.nodes.set(made, node);
    this.settleLater();
  }

  private settleLater(): void {
    if (!this.walk.deferred.includes(this.settle)) this.walk.deferred.push(this.settle);
  }

  private readonly settle = (): void => {
    const earlier = new Map(this.shipments.map((shipment) => [shipment.recipe.roots[0], shipment]));
    const roots = [...this.nodes.keys()].sort((a, b) => a.step.order - b.step.order);
    this.shipments = [];
    for (const family of familiesOf(roots)) {
      const known = earlier.get(family[0]);
      const recipe = this.recipeFor(family, known?.recipe);
      if (!recipe) continue;
      const shipment = known?.recipe === recipe ? known : this.ship(recipe);
      this.shipments.push(shipment);
      this.adoptParts(shipment);
    }
  };

  private readonly isInPayload = (object: object): boolean =>
    this.walk.nodes.has(object) || !!this.walk.shortcut?.ids.has(object);

  /** `settled` was found earlier in this walk, so it is fresh. */
  private recipeFor(roots: Made[], settled: Recipe | undefined): Recipe | undefined {
    const fits = (recipe: Recipe): boolean =>
      haveSameItems(recipe.roots, roots) && !recipe.retained.some(this.isInPayload);
    if (settled && fits(settled)) return settled;
    const kept = checked.get(roots[0]) ?? [];
    const found = kept.find(([recipe, shared]) => fits(recipe) && shared.every(this.isInPayload) && recipe.isFresh());
    if (found) return found[0];
    const labelOf = (made: Made): string | undefined =>
      this.nodes.has(made) ? pathOf(this.nodes.get(made) as Node) || undefined : undefined;
    try {
      let recipe = findRecipe(roots, new Set(), labelOf);
      const shared = recipe.retained.filter(this.isInPayload);
      if (shared.length > 0) recipe = findRecipe(roots, new Set(shared), labelOf);
      checked.set(roots[0], [[recipe, shared], ...kept.slice(0, MAX_KEPT_RECIPES - 1)]);
      return recipe;
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      for (const made of roots) this.shipOtherwise(made, error);
      return undefined;
    }
  }

  private shipOtherwise(made: Made, failure: Failure): void {
    const node = this.nodes.get(made) as Node;
    const carrier = nextCarrier(this.walk, made.value);
    if (!carrier) throw refusal(node, made, failure);
    this.nodes.delete(made);
    node.kind = typeof made.value === 'function' ? 'function' : Array.isArray(made.value) ? 'array' : 'object';
    node.args = [];
    carrier.ship(this.walk, node);
  }

  private ship(recipe: Recipe): Shipment {
    const { walk } = this;
    const { template, inputs, scratch, slots, roots } = recipe;
    const first = this.nodes.get(roots[0]) as Node;
    const node = createNode('recipe', undefined, createNode('function', template), undefined);
    node.from = first;
    const waiting = walk.wholes.length;
    for (const input of inputs) node.args.push(walk.whole(input, first, { text: '<argument>' }));
    const resets: string[] = [];
    for (const [owner, key] of scratch.filter(([{ value }, key]) => Object.hasOwn(value, key))) {
      resets.push(`v[${slots.get(owner)}]${access(key)} = i[${inputs.length + resets.length}];`);
      node.args.push(walk.whole(Reflect.get(owner.value, key), this.nodes.get(owner) ?? first, key));
    }
    if (resets.length > 0) {
      node.args[2] = createNode(
        'function',
        JSON.stringify({ form: 'arrow', code: `(v, i) => { ${resets.join(' ')} }` }),
      );
    }
    const members = roots.map((made) => this.nodes.get(made) as Node);
    members.forEach((member, index) => (member.args = [node, String(slots.get(roots[index]))]));
    // Its inputs may lead to its parts, or to data that it holds on to.
    if (walk.wholes.length > waiting) this.settleLater();
    return { recipe, node, members, tasks: walk.tasks };
  }

  /** A part of a value that the payload also reaches by itself must be that part on the worker, and not a copy. */
  private adoptParts({ recipe, node, members }: Shipment): void {
    const { nodes, parts } = this.walk;
    const { routes } = recipe;
    for (const object of routes.size < nodes.size ? routes.keys() : nodes.keys()) {
      const [part, route] = [nodes.get(object), routes.get(object as object)];
      if (!part?.source || !route || members.includes(part)) continue;
      const keys = route.map(String);
      const owner = keys.slice(0, -1).reduce((holder, key) => createNode('member', holder, key), node);
      const { source, from, step } = part;
      Object.assign(part, createNode('member', owner, keys.at(-1)), { source, from, step, extent: 'whole' });
      parts.delete(part);
      members.push(part);
    }
  }
}

const shippers = new WeakMap<Walk, Shipper>();

function ship(walk: Walk, node: Node): void {
  let shipper = shippers.get(walk);
  if (!shipper) shippers.set(walk, (shipper = new Shipper(walk)));
  shipper.add(madeOf(node.source) as Made, node);
}

/** A wrapper that only hands its `this` on needs of it what the project's functions inside need. */
function receiversOf({ value, step }: Made): unknown[] | undefined {
  if (typeof value !== 'function') return undefined;
  const text = textOf(value);
  if (/\bthis\s*(?:[.[]|\?\.)/.test(text)) return undefined;
  const given = step.args.filter(isHeld).flatMap((held) => held.items?.filter(isHeld) ?? [held]);
  return /\bthis\b/.test(text) ? given.map(({ live }) => live).filter((it) => store.markOf(it) ?? madeOf(it)) : [];
}

/** As `faker.person.firstName()` does. Such a part has no way of its own, but the whole value has. */
function runsCodeOfPart(owner: object, usage: Usage, isPart = false): boolean {
  return (usage.members ?? []).some(([key, member]) => {
    const held: unknown = types.isProxy(owner) ? undefined : findDescriptor(owner, key)?.value;
    if (!isObject(held) || store.markOf(held) || log.made.has(held) || referenceOf(held)) return false;
    if (!member.call) return runsCodeOfPart(held, member, true);
    return isPart && typeof held === 'function' && (!isNative(held) || nameOf(held).startsWith('bound '));
  });
}

const carriers = new WeakMap<Made, Carrier | undefined>();

function carrierFor(made: Made): Carrier | undefined {
  const { value } = made;
  // An object of exported functions, or a part that is only data, travels as it stands.
  const isData = formOf(value) && !holdsPackageCode(value, (fn) => !searchReference(fn));
  const isNeededWhole = (usage: Usage): boolean => !made.step.source.barrier && runsCodeOfPart(value, usage);
  return isData ? undefined : { ship, isNeededWhole, passesReceiverTo: receiversOf(made) };
}

export const byRecipe: Way = (value, walk) => {
  const made = log.made.get(value);
  if (!made) return undefined;
  if ((made.step.site as LiveSite).made > MANY_VALUES && !made.isImmutable && nextCarrier(walk, value)) {
    return undefined;
  }
  if (!carriers.has(made)) carriers.set(made, carrierFor(made));
  return carriers.get(made);
};
