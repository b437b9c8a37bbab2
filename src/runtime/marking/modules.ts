// The project's files that shipped code loads with `import()`, by their ids.
import { sharedValue } from './store';

export interface LoadedModule {
  /** Gives `module.exports`, or for an ES module a `Reader` of each of its own variables that it exports. */
  read(): unknown;
  /** An ES module's `ExportLinks`, as JSON. */
  links?: string;
  /** The value of an `export default` that has no variable, once it has been evaluated. */
  unnamed?: [value: unknown];
}

interface Modules {
  loaded: Map<string, LoadedModule>;
  /** Each `ModuleDefinition`, as JSON. */
  carried: Map<string, string>;
}

let shared: Modules | undefined;

export const modules = (): Modules =>
  (shared ??= sharedValue('enclose-ts.modules.1', () => ({ loaded: new Map(), carried: new Map() })));
