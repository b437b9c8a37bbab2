// Finds a recipe for some values that were made together, and checks that it gives them as they are now.
import type { Template } from '../format/template';
import { isObject, store } from '../marking/store';
import { types } from '../platform';
import { referenceOf } from '../find/references';
import { keysOf, obstacleOf } from './anatomy';
import { hasChanged } from './arguments';
import { Comparison, type Place } from './compare';
import { Failure } from './failure';
import { watchState } from './freshness';
import { canSeeHiddenState } from '../find/hidden-state';
import { log, MAX_SPENT_ON_USES, setupVersionOf, type Made, type Step } from '../journal/recipes';
import { PatchWriter } from './patches';
import { access, Program } from './program';
import { selectSteps, type Depth, type Selection } from './steps';
import { Trial } from './trial';
import type { Luck } from './world';

export interface Recipe {
  /** A worker keeps what it built under this. */
  id: string;
  roots: Made[];
  /** The template of a `Build`. */
  template: string;
  inputs: unknown[];
  slots: Map<Made, number>;
  /** The properties that travel with each payload, even to a worker that has the value already. */
  scratch: [owner: Made, key: string][];
  /** The values' own objects, where keys lead to them. */
  routes: Map<object, NonNullable<Place['route']>>;
  /** The project's data that the values hold on to, and that the recipe makes a copy of. */
  retained: object[];
  isFresh(): boolean;
}

/** Gives the name under which the closure knows a value, for messages. */
export type Labels = (made: Made) => string | undefined;

const NOTHING: ReadonlySet<object> = new Set();
const MAX_SCANNED = 2000;
/** With more uses than this, the state that they left is likely to be smaller than they are. */
const MANY_USES = 16;

function checkSources(steps: Step[]): void {
  const barred = steps.find(({ source }) => source.barrier)?.source;
  if (barred?.barrier === 'option') {
    throw new Failure(`the \`packages\` option says not to make calls of ${barred.package} again`);
  }
  if (!barred) return;
  throw new Failure(`its package ${barred.barrier}, so it may hold a connection`, {
    fix: `If it holds none, say so with the option "packages": { "${barred.package}": { "rebuild": true } }.`,
  });
}

/** Building again what is at work would start that work twice. */
function checkIdle(root: object, label: string): void {
  const labels = new Map([[root, label]]);
  for (const [object, path] of labels) {
    if (types.isProxy(object) || store.markOf(object) || referenceOf(object)) continue;
    const obstacle = obstacleOf(object);
    if (obstacle) throw new Failure(`\`${path}\` is ${obstacle}`);
    for (const key of keysOf(object)) {
      const value: unknown = Object.getOwnPropertyDescriptor(object, key)?.value;
      if (!isObject(value) || labels.has(value) || labels.size > MAX_SCANNED) continue;
      labels.set(value, path + (typeof key === 'string' ? access(key) : `[${key.toString()}]`));
    }
  }
}

function recipeOf(roots: Made[], program: Program, patches: string[]): Omit<Recipe, 'isFresh'> {
  const { inputs, slots } = program;
  const template: Template = { form: 'arrow', code: program.text(patches) };
  const scratch = [...slots.keys()].flatMap((made) =>
    (made.step.source.scratch ?? []).map((key): [Made, string] => [made, key]),
  );
  const id = Date.now().toString(36) + Math.random().toString(36).slice(2);
  const routes: Recipe['routes'] = new Map(Array.from(slots, ([{ value }, slot]) => [value, [slot]]));
  return { id, roots, template: JSON.stringify(template), inputs, slots, scratch, routes, retained: [] };
}

/** Values that never change need no check, unless the project changed them, what they were given, or their package. */
function trust(roots: Made[], { steps, values }: Selection): Recipe | undefined {
  const isUntouched = (): boolean => [...values].every((made) => made.isImmutable && !made.isTouched);
  if (!isUntouched() || steps.some(({ source, setup }) => setup !== setupVersionOf(source))) return undefined;
  const program = new Program(steps, values, NOTHING);
  const { touches } = log;
  const watches = steps.flatMap(({ hasMovedOn }) => hasMovedOn ?? []);
  const isFresh = (): boolean =>
    (log.touches === touches || isUntouched()) && !program.copies.some(hasChanged) && !watches.some((moved) => moved());
  return isFresh() ? { ...recipeOf(roots, program, []), isFresh } : undefined;
}

interface Checked {
  recipe: Recipe;
  bringsInstances: boolean;
}

function check(roots: Made[], { steps }: Selection, program: Program, labels: Labels): Checked {
  const used = new Set(steps.flatMap((step) => (step.kind !== 'read' && !step.result ? step.involves : [])));
  const scratch = [...new Set(steps.flatMap(({ source }) => source.scratch ?? []))];
  const attempt = (luck: Luck): [Trial, Comparison] => {
    const trial = new Trial(program, used, luck);
    const comparison = new Comparison(trial.originals, scratch);
    comparison.run(
      [...new Set([...roots, ...program.slots.keys()])].map((made) => {
        const slot = program.slots.get(made) as number;
        const place: Place = { label: labels(made) ?? `${made.step.site.name}(…)`, code: `v[${slot}]`, route: [slot] };
        return [made.value, trial.values[slot] as object, place];
      }),
    );
    return [trial, comparison];
  };
  const [trial, comparison] = attempt('low');
  if (trial.readsUptime && comparison.patches.length > 0) throw new Failure("those calls read this thread's own clock");
  // One draw may agree with the sender's by chance, but not draws from both ends.
  if (trial.draws > 0 && comparison.patches.length + attempt('high')[1].patches.length > 0) {
    throw new Failure('those calls draw random numbers');
  }
  const writer = new PatchWriter(program, comparison);
  const recipe = recipeOf(roots, program, writer.write());
  const given = new Set(program.copies.map(({ live }) => live));
  for (const [own, , { route }] of comparison.pairs.values()) {
    if (given.has(own)) recipe.retained.push(own);
    else if (route && !trial.standIns.has(own)) recipe.routes.set(own, route);
  }
  const isSettled = (): boolean => roots.every((made) => made.isImmutable && !made.isTouched);
  const isFresh = isSettled() ? isSettled : watchState(comparison, writer.brought.keys(), scratch);
  return { recipe: { ...recipe, isFresh }, bringsInstances: writer.bringsInstances };
}

/** An argument that the value holds on to may matter as it is now, and not as it was. */
function checkEitherWay(roots: Made[], selection: Selection, shared: ReadonlySet<object>, labels: Labels): Checked {
  const { steps, values } = selection;
  checkSources(steps);
  const program = new Program(steps, values, shared);
  try {
    return check(roots, selection, program, labels);
  } catch (failure) {
    const changed = program.copies.filter(hasChanged).map(({ live }) => live);
    if (!(failure instanceof Failure) || changed.length === 0) throw failure;
    return check(roots, selection, new Program(steps, values, new Set([...shared, ...changed])), labels);
  }
}

function explain(failure: Failure, roots: Made[]): Failure {
  const isCutShort = roots.some((made) => (made.owner ?? made).spent.some((spent) => spent > MAX_SPENT_ON_USES));
  return isCutShort
    ? new Failure(`${failure.message}, and it was used too often for each use to be recorded`)
    : failure;
}

function depthsFor(roots: Made[], making: Selection): Depth[] {
  const isMuchUsed = selectSteps(roots, 'configuring').steps.length > making.steps.length + MANY_USES;
  return isMuchUsed && canSeeHiddenState() ? ['making', 'configuring', 'all'] : ['configuring', 'all', 'making'];
}

function search(roots: Made[], making: Selection, shared: ReadonlySet<object>, labels: Labels): Recipe {
  checkSources(making.steps);
  const trusted = trust(roots, making);
  if (trusted) return trusted;
  if (!canSeeHiddenState() && !roots.every((made) => made.isImmutable || made.step.source.reads)) {
    throw new Failure("its hidden state cannot be checked without Node's inspector");
  }
  for (const root of roots) checkIdle(root.value, labels(root) ?? 'it');

  const tried = new Set<number>();
  let failure: Failure | undefined;
  let doubtful: Recipe | undefined;
  for (const depth of depthsFor(roots, making)) {
    const selection = selectSteps(roots, depth);
    if (tried.has(selection.steps.length)) continue;
    tried.add(selection.steps.length);
    try {
      const { recipe, bringsInstances } = checkEitherWay(roots, selection, shared, labels);
      if (!bringsInstances) return recipe;
      doubtful ??= recipe;
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      // The fullest attempt knows best what stands in the way.
      if (depth !== 'making') failure = error;
    }
  }
  if (doubtful) return doubtful;
  throw explain(failure as Failure, roots);
}

/** The `shared` objects are in the payload anyway, and the values must hold those very ones. Throws a `Failure`. */
export function findRecipe(roots: Made[], shared: ReadonlySet<object>, labels: Labels): Recipe {
  const making = selectSteps(roots, 'making');
  const recipe = search(roots, making, shared, labels);
  // A worker builds the values after all of the set-up, so more of that calls for a new check.
  const sources = [...new Map(making.steps.map(({ source }) => [source.package, source])).values()];
  const versions = sources.map(setupVersionOf);
  const hasSameSetup = (): boolean => sources.every((source, index) => setupVersionOf(source) === versions[index]);
  return { ...recipe, isFresh: () => hasSameSetup() && recipe.isFresh() };
}
