// Does one step on the worker.
import { keepPristine } from '../../marking/pristine';
import { forgetExports } from '../../rebuild/imports';
import type { Application, Move } from '../../journal/setup';
import { sideOf, type DecorationStep, type Metadata, type MetadataApi, type Step, type WriteStep } from '../steps';

type Members = Record<PropertyKey, unknown>;

/** Gives the last value, and the owner that it was read from. */
function follow(start: unknown, moves: Move[]): [value: unknown, owner: unknown] {
  let [value, owner]: unknown[] = [start, undefined];
  for (const move of moves) {
    [value, owner] = Array.isArray(move)
      ? [Reflect.apply(value as () => unknown, owner, move), undefined]
      : [(value as Members)[move], value];
  }
  return [value, owner];
}

function write({ start, moves, given, descriptor, isSymbol }: WriteStep): void {
  const owner = follow(start, moves.slice(0, -1))[0] as Members;
  const key = moves.at(-1) as string;
  keepPristine(owner, key);
  if (isSymbol) owner[key] ??= Symbol(`Symbol.${key}`);
  else if (given) owner[key] = given[0];
  else if (descriptor) Object.defineProperty(owner, key, descriptor);
  else Reflect.deleteProperty(owner, key);
}

function defineMetadata(holder: object, { isStatic, member, isOnMethod, key, value }: Metadata): void {
  const side = sideOf(holder, isStatic);
  const api = Reflect as MetadataApi;
  if (isOnMethod) api.defineMetadata?.(key, value, (side as Members)[member as string] as object);
  else api.defineMetadata?.(key, value, side, member);
}

const metadataObjectOf = (holder: object): object | undefined =>
  (Object.getOwnPropertyDescriptor(holder, (Symbol as { metadata?: symbol }).metadata ?? Symbol.for('Symbol.metadata'))
    ?.value as object | undefined) ?? undefined;

function argumentsFor(holder: object, application: Application): unknown[] {
  const { isStatic, key } = application;
  const side = sideOf(holder, isStatic);
  const member = key === undefined ? undefined : Object.getOwnPropertyDescriptor(side, key);
  if (!('kind' in application)) {
    const { parameter } = application;
    return key === undefined && parameter === undefined ? [holder] : [side, key, parameter ?? member];
  }
  const { kind } = application;
  const context = { kind, metadata: metadataObjectOf(holder), addInitializer: (): void => undefined };
  if (key === undefined) return [holder, { ...context, name: (holder as { name?: string }).name }];
  const access = {
    has: (object: object): boolean => key in object,
    get: (object: Members): unknown => object[key],
    set: (object: Members, value: unknown): void => void (object[key] = value),
  };
  const values: Members = { method: member?.value, getter: member?.get, setter: member?.set, accessor: member };
  return [values[kind], { ...context, name: key, static: isStatic, private: false, access }];
}

/** Returns what puts the object's properties back as they are now. Until then, it lacks the `hidden` ones. */
function setAside(object: object, hidden: PropertyKey[]): () => void {
  const saved = Object.getOwnPropertyDescriptors(object) as Record<PropertyKey, PropertyDescriptor>;
  for (const key of hidden) Reflect.deleteProperty(object, key);
  return () => {
    for (const key of Reflect.ownKeys(saved)) Reflect.defineProperty(object, key, saved[key]);
  };
}

/**
 * The class arrives as its decorators left it. They run again only for what they tell their package, so what they
 * return is dropped and what they change in the class is put back: nothing is wrapped or listed twice.
 */
function decorate({ holder, applied, metadata, added }: DecorationStep): void {
  const isEmitted = ({ key }: Metadata): boolean => typeof key === 'string' && key.startsWith('design:');
  for (const entry of metadata.filter(isEmitted)) defineMetadata(holder, entry);
  const shared = metadataObjectOf(holder);
  const sides = typeof holder === 'function' && applied.length > 0 ? [holder, sideOf(holder, false)] : [];
  const restorers = sides.map((side) => setAside(side, added));
  if (shared) restorers.push(setAside(shared, Reflect.ownKeys(shared)));
  try {
    for (const { call, application } of applied) {
      const [decorator, owner] = follow(call.start, call.moves);
      if (application) Reflect.apply(decorator as () => unknown, owner, argumentsFor(holder, application));
    }
  } finally {
    for (const restore of restorers) restore();
  }
  for (const entry of metadata) defineMetadata(holder, entry);
}

/** A call's result is returned, since the package may not be ready until a promise settles. */
export function perform(step: Step): unknown {
  forgetExports();
  if (step.kind === 'call') return follow(step.start, step.moves)[0];
  if (step.kind === 'write') write(step);
  if (step.kind === 'decorations') decorate(step);
  return undefined;
}
