// The files that a worker may have to run, because the sender need not have loaded them.
import type ts from 'typescript';
import type { Captures } from '../captures/captures';
import { projectFileOf } from '../captures/lazy-imports';
import { memoize } from '../memo';
import type { Configurations } from '../program/compiler-options';
import type { Modules } from '../program/modules';
import type { Types } from '../types/checker';
import { Body } from './body';
import { staticImportsOf } from './static-imports';

export class LazyFiles {
  constructor(
    private readonly configurations: Configurations,
    private readonly modules: Modules,
    private readonly types: Types,
  ) {}

  private readonly importsOf = memoize((file: ts.SourceFile) =>
    staticImportsOf(this.configurations, this.modules, file),
  );

  readonly bodyOf = memoize(
    (file: ts.SourceFile): Body => new Body(this.configurations, this.modules, this.types, file, this.importsOf(file)),
  );

  /** The paths of the project's files that are sure to have been loaded once this one has. */
  readonly loadedWith = memoize((file: ts.SourceFile): Set<string> => {
    const paths = new Set([file.fileName]);
    for (const path of paths) {
      const current = this.modules.fileAt(path);
      for (const specifier of current ? this.importsOf(current).values() : []) {
        const imported = projectFileOf(this.modules, specifier);
        if (imported && this.modules.fileAt(imported)) paths.add(imported);
      }
    }
    return paths;
  });

  /** Those that one function's `import()` calls may run. */
  bodiesRunFor({ unit, variables }: Captures): Body[] {
    const specifiers = [...variables.values()].flatMap(({ specifier }) => specifier ?? []);
    const paths = new Set(specifiers.map((specifier) => projectFileOf(this.modules, specifier)!));
    const bodies: Body[] = [];
    for (const path of paths) {
      const file = this.loadedWith(unit.getSourceFile()).has(path) ? undefined : this.modules.fileAt(path);
      const body = file && this.bodyOf(file);
      if (!body || body.refusal) continue;
      bodies.push(body);
      for (const dependency of body.dependencies.values()) paths.add(dependency.path);
    }
    return bodies;
  }
}
