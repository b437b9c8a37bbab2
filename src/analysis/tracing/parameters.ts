// From a function to the uses of one of its parameters.
import type ts from 'typescript';
import { indexOf } from '../syntax/file-index';
import { isErased } from '../syntax/nodes';
import { thisContainerOf } from '../syntax/roles';
import { deepen, EVERY, type Watch } from './demands';
import type { Tracer } from './tracer';

export function watchParameter(tracer: Tracer, callable: ts.SignatureDeclaration, index: number, watch: Watch): void {
  callable.parameters
    .filter((it) => !isErased(it))
    .forEach((parameter, position) => {
      if (parameter.dotDotDotToken && (index === EVERY || index >= position)) tracer.watch(parameter, deepen(watch));
      else if (index === EVERY || index === position) tracer.watch(parameter, watch);
    });
  for (const all of indexOf(callable.getSourceFile()).references.get('arguments') ?? []) {
    if (thisContainerOf(all) === callable) tracer.watch(all, deepen(watch));
  }
}
