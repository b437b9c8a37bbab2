// The step that gives a class on the worker the metadata and the registrations that it has here.
import type { Walk } from '../../graph/walk';
import { isObject } from '../../marking/store';
import { ownValue } from '../../find/references/table';
import { journal, type Decorations } from '../../journal/setup';
import { sideOf, type DecorationStep, type Metadata, type MetadataApi } from '../steps';
import { BUILT_INS } from '../../journal/subjects';
import { callStepOf, frame, referenceTo } from './step-of';

/** Frameworks load it themselves, so the project may never name it. */
const METADATA_POLYFILL = referenceTo({ module: 'reflect-metadata', export: '*' }, '');

const importsMetadataPolyfill = (): boolean =>
  !!journal.histories.get(BUILT_INS)?.entries.some(({ place }) => /reflect|core-js/i.test(place.label));

/** Only a class that travels whole, or whose instances do, can be shown to a package. */
export function decoratedIn({ nodes, parts }: Walk): object[] {
  if (!journal.hasDecorations) return [];
  const isWhole = (value: unknown): boolean => nodes.get(value as object)?.extent === 'whole';
  return [...parts.keys()].flatMap(({ source }) =>
    source && journal.decorations.has(source) && (isWhole(source) || isWhole(ownValue(source, 'prototype')))
      ? [source]
      : [],
  );
}

function metadataOf(holder: object, { keys }: Decorations): Metadata[] {
  const api = Reflect as MetadataApi;
  const read = (place: Omit<Metadata, 'key' | 'value'>, target: object, member?: string | symbol): Metadata[] =>
    (api.getOwnMetadataKeys?.(target, member) ?? []).map((key) =>
      frame({ ...place, key, value: api.getOwnMetadata?.(key, target, member) }),
    );
  return [true, false].flatMap((isStatic) => {
    const target = sideOf(holder, isStatic);
    if (!isObject(target)) return [];
    const ofMembers = [...keys].flatMap((member) => {
      const method = ownValue(target, member);
      const onMethod = typeof method === 'function' ? read({ isStatic, member, isOnMethod: true }, method) : [];
      return [...read({ isStatic, member }, target, member), ...onMethod];
    });
    return [...read({ isStatic }, target), ...ofMembers];
  });
}

/** `canTravel` is asked of each decorator and each entry of metadata, with a name for it. */
export function decorationStepOf(
  holder: object,
  canTravel: (value: unknown, label: string, at?: string) => boolean = () => true,
): DecorationStep | undefined {
  const decorations = journal.decorations.get(holder) as Decorations;
  if (decorations.received) return decorations.received as DecorationStep;
  const applied = decorations.applied
    .filter(({ route }) => canTravel(callStepOf(route), route.site.label, route.site.at))
    .map(({ route, application }) => frame({ call: callStepOf(route), application }));
  const metadata = metadataOf(holder, decorations).filter((entry) =>
    canTravel(entry, `The metadata ${String(entry.key)}${entry.member ? ` of ${String(entry.member)}` : ''}`),
  );
  if (applied.length + metadata.length === 0) return undefined;
  const polyfill = metadata.length > 0 && !importsMetadataPolyfill() ? METADATA_POLYFILL : undefined;
  const added = frame([...decorations.added]);
  return frame<DecorationStep>({
    kind: 'decorations',
    polyfill,
    holder,
    applied: frame(applied),
    metadata: frame(metadata),
    added,
  });
}
