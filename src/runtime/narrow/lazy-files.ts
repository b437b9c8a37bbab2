// A project file that shipped code loads. If the sender has loaded it, its exports travel as any values do. If not, its
// code travels, and the worker runs it when it is first asked for.
import type { Capture, ExportLinks, ModuleDefinition, Reader } from '../format/definition';
import { modules, type LoadedModule } from '../marking/modules';
import { parseDefinition } from '../marking/parse';
import { isObject, store } from '../marking/store';
import { ownValue, remember } from '../find/references/table';
import { generated } from '../graph/generated-functions';
import { addProperty, createNode, type Node, type Value } from '../graph/nodes';
import { ORDINARY } from '../format/node-kinds';
import { cannotTravel } from '../graph/refusals';
import type { Trail } from '../graph/trail';
import { CALL } from '../format/usages';
import type { Walk } from '../graph/walk';

type ModuleCapture = Capture & { kind: 'module' };

/** `module` has `exports`, and `run` until it has run. A file that threw throws the same again. */
const REQUIRE = `() => {
  const { run, exports } = module;
  module.run = undefined;
  try { if (run) module.done = run.call(module.commonJs && exports, module, exports); } catch (error) { module.failure = [error]; }
  if (module.failure) throw module.failure[0];
  return module.exports;
}`;
const IMPORT = `() => {
  const exports = load();
  return module.commonJs && !exports?.__esModule ? (module.namespace ??= { ...exports, default: exports }) : exports;
}`;
const DYNAMIC = 'async () => { await null; load(); await module.done; return load(); }';

export const pathIn = (id: string): string => id.slice(id.indexOf(':') + 1);

const loadFirst = (id: string): string =>
  `load ${pathIn(id)} on the sender before the closure is sent, with import() or an import at the top of a file.`;

function getters(readers: [name: string, get: () => unknown][]): object {
  const namespace = Object.create(null) as object;
  for (const [name, get] of readers) Object.defineProperty(namespace, name, { get, enumerable: true });
  return namespace;
}

function commonJsNamespace(exports: unknown): object {
  if (isObject(exports) && ownValue(exports, '__esModule')) return exports;
  const names = isObject(exports) ? Object.keys(exports).filter((name) => name !== 'default') : [];
  return getters([
    ...names.map((name): [string, () => unknown] => [name, () => Reflect.get(exports as object, name)]),
    ['default', () => exports],
  ]);
}

/** The sender's modules, as one walk sees them. */
class Modules {
  private readonly namespaces = new Map<string, object>();
  private readonly unloaded = new Map<string, Node>();

  constructor(private readonly walk: Walk) {}

  /** The function that shipped code calls in place of `import` or `require`. */
  loaderFor({ id, form, usage }: ModuleCapture, trail: Trail): Value {
    const loaded = modules().loaded.get(id);
    if (loaded) {
      const exports = form === 'require' && !loaded.links ? loaded.read() : this.namespaceOf(id, loaded, trail);
      const code = form === 'dynamic' ? 'async () => exports' : '() => exports';
      return generated({ form: 'arrow', code, captures: ['exports'] }, this.walk.use(exports, usage, trail));
    }
    const module = this.moduleFor(id, form === 'dynamic', trail);
    const around = (code: string, load: Value): Node =>
      generated({ form: 'arrow', code, captures: ['module', 'load'] }, module, load);
    const required = around(REQUIRE, undefined);
    if (form === 'require') return required;
    return form === 'import' ? around(IMPORT, required) : around(DYNAMIC, around(IMPORT, required));
  }

  private moduleFor(id: string, canWait: boolean, trail: Trail): Node {
    const text = modules().carried.get(id);
    const definition = text === undefined ? undefined : parseDefinition<ModuleDefinition>(text);
    const reason = !definition
      ? 'was not compiled together with the file that loads it'
      : (definition.refusal ?? (definition.coroutine && !canWait && 'awaits at its top level'));
    if (reason || text === undefined) {
      const problem = `is a file that the sender has not loaded. A worker cannot run it, since it ${reason}`;
      throw cannotTravel(
        trail,
        problem,
        id.endsWith('.json') ? 'import it at the top of the file of the closure.' : loadFirst(id),
      );
    }
    let module = this.unloaded.get(id);
    if (module) return module;
    this.unloaded.set(id, (module = createNode('object')));
    const run = (): void => undefined;
    store.stamp(run, text);
    addProperty(module, 'run', this.walk.use(run, CALL, trail), ORDINARY);
    addProperty(module, 'exports', createNode('object'), ORDINARY);
    addProperty(module, 'commonJs', definition?.commonJs, ORDINARY);
    return module;
  }

  private namespaceOf(id: string, loaded: LoadedModule, trail: Trail): object {
    let namespace = this.namespaces.get(id);
    if (namespace) return namespace;
    namespace = loaded.links
      ? this.esNamespace(id, loaded, JSON.parse(loaded.links), trail)
      : commonJsNamespace(loaded.read());
    this.namespaces.set(id, namespace);
    (this.walk.namespaces ??= new Set()).add(namespace);
    return namespace;
  }

  private esNamespace(id: string, loaded: LoadedModule, { folder, names, isOpen }: ExportLinks, trail: Trail): object {
    if (isOpen) {
      const problem = `leads to ${pathIn(id)}, which passes on all the exports of a package or of a CommonJS file`;
      throw cannotTravel(trail, problem, 'name them there, as in export { a, b } from.');
    }
    const own = loaded.read() as Record<string, Reader>;
    // While a module is still loading, each of these throws as an uninitialised variable does.
    const readerOf = ([name, link]: ExportLinks['names'][number]): (() => unknown) => {
      if (!link) return Object.hasOwn(own, name) ? own[name][0] : () => loaded.unnamed![0];
      if ('module' in link) {
        const standIn = {};
        remember(standIn, { kind: 'import', module: link.module, exported: link.export, folder });
        return () => standIn;
      }
      return () => {
        const source = this.namespaceOf(link.id, modules().loaded.get(link.id)!, trail);
        return link.export === '*' ? source : Reflect.get(source, link.export);
      };
    };
    return getters(names.map((entry) => [entry[0], readerOf(entry)]));
  }
}

const byWalk = new WeakMap<Walk, Modules>();

export function loaderFor(walk: Walk, capture: ModuleCapture, trail: Trail): Value {
  const seen = byWalk.get(walk) ?? new Modules(walk);
  byWalk.set(walk, seen);
  return seen.loaderFor(capture, trail);
}
