// The files that a worker may have to run for a function, because the sender need not have loaded them.
import { projectFileOf } from '../captures/lazy-imports';
import type { Codebase } from '../codebase';
import type { Unit } from '../syntax/nodes';
import { type Body, bodyOf } from './body';
import { loadedWith } from './static-imports';

export function bodiesRunFor(codebase: Codebase, unit: Unit): Body[] {
  const specifiers = [...codebase.capturesOf(unit).variables.values()].flatMap(({ specifier }) => specifier ?? []);
  const paths = new Set(specifiers.map((specifier) => projectFileOf(codebase, specifier)!));
  const bodies: Body[] = [];
  for (const path of paths) {
    const file = loadedWith(codebase, unit.getSourceFile()).has(path) ? undefined : codebase.modules.fileAt(path);
    const body = file && bodyOf(codebase, file);
    if (!body || body.refusal) continue;
    bodies.push(body);
    for (const dependency of body.dependencies.values()) paths.add(dependency.path);
  }
  return bodies;
}
