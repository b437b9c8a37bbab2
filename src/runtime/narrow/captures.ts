// Ships the captures of a function, and writes its template.
import { signatureOf } from '../find/function-keys';
import { attempt, type ImportReference } from '../find/references/table';
import { templateOf } from '../find/templates';
import type { Capture, FunctionDefinition, Reader, Usage } from '../format/definition';
import { Node, type Value } from '../graph/nodes';
import { uninitialised } from '../graph/refusals';
import type { Code } from '../graph/shipped-code';
import { extend, type Trail } from '../graph/trail';
import { CONSTRUCT, LOOK_IN } from '../format/usages';
import type { Walk } from '../graph/walk';
import { isObject } from '../marking/store';
import type { Access, CallOn } from './members';
import { encloseFields } from './enclosed-fields';
import { loaderFor, pathIn } from './lazy-files';
import { useVariable } from './shared-variables';

/** Follows the calls that code makes on its own `this`, which may lead to more code. */
export interface Follow {
  callOn: CallOn;
  useSuper(walk: Walk, code: Code, access: Access): void;
}

const DEAD = Symbol('uninitialised');
const THIS = { capture: 'this' };

const folderOf = ({ at }: FunctionDefinition): string => at.slice(0, Math.max(at.lastIndexOf('/'), 0));

const importReferences = new WeakMap<Capture, ImportReference>();

function useImport(walk: Walk, code: Code, capture: Capture & { kind: 'import' }, trail: Trail): Value {
  const read = attempt(() => ({ value: (code.scope[capture.name] as Reader)[0]() }));
  let reference = importReferences.get(capture);
  if (!reference || !Object.is(reference.value, read?.value)) {
    const { module, export: exported } = capture;
    reference = { kind: 'import', module, exported, folder: folderOf(code.definition), ...read };
    importReferences.set(capture, reference);
  }
  return walk.refer(reference, trail);
}

/** A toolchain that turns `import()` into `require` gets a package's CommonJS copy, with that copy's set-up. */
function lowersImports(fn: unknown): boolean {
  const compiled = typeof fn === 'function' ? Function.prototype.toString.call(fn) : '';
  return /\brequire\(/.test(compiled) && !/\bimport\(/.test(compiled);
}

function useCapture(walk: Walk, code: Code, capture: Capture, trail: Trail): Value | typeof DEAD {
  const { name, kind } = capture;
  if (kind === 'import') return useImport(walk, code, capture, trail);
  if (kind === 'module') return loaderFor(walk, capture, trail);
  if (kind === 'shared') return useVariable(walk, code, capture, trail);
  if (kind === 'require' || kind === 'dynamic-import') {
    const loader = kind === 'dynamic-import' && lowersImports(code.node.source) ? 'lowered-import' : kind;
    return walk.refer({ kind: 'loader', loader, folder: folderOf(code.definition) }, trail);
  }
  let value = kind === 'self' ? code.node.source : code.scope[name];
  if ('late' in capture) {
    const read = attempt(() => [(value as Reader)[0]()]);
    if (!read && capture.certain) throw uninitialised(trail);
    if (!read) return DEAD;
    [value] = read;
  }
  if (kind === 'namespace' && isObject(value)) (walk.namespaces ??= new Set()).add(value);
  code.constants.set(name, value);
  return walk.use(value, (capture as { usage: Usage }).usage, trail, code);
}

const pathOfCapture = (capture: Capture): string =>
  capture.kind === 'module' ? `import('${pathIn(capture.id)}')` : capture.name;

export function shipCaptures(walk: Walk, code: Code, trail: Trail, follow: Follow): void {
  const { node, definition, scope } = code;
  const names: string[] = [];
  node.items = [];
  const bind = (name: string, value: Value): void => void (names.push(name), node.items.push(value));
  for (const capture of definition.captures) {
    const value = useCapture(walk, code, capture, extend(trail, { capture: pathOfCapture(capture) }));
    if (value === DEAD && 'ifDeclared' in capture) continue;
    if (value === DEAD) code.dead = [...(code.dead ?? []), capture.name];
    else bind(capture.name, value);
  }

  let receiver: Value;
  const thisTrail = extend(trail, THIS);
  if (definition.form === 'arrow' && (definition.this || definition.super)) {
    code.constants.set('this', scope.this);
    const usage = code.copies ? encloseFields(walk, code, thisTrail, bind, follow.callOn) : definition.this;
    receiver = walk.use(scope.this, usage ?? LOOK_IN, thisTrail, code);
  }
  if (definition.super && definition.form !== 'class') {
    node.items.push(walk.use(code.superBase ?? null, LOOK_IN, extend(trail, { capture: 'super' })));
    follow.useSuper(walk, code, {
      receiver: receiver instanceof Node ? receiver : undefined,
      trail: thisTrail,
      user: code,
    });
  }
  const parent = code.parentClass && walk.use(code.parentClass, CONSTRUCT, extend(trail, { capture: 'super' }));
  node.args = [undefined, receiver, parent as Value];
  code.template = templateOf(signatureOf(node.source as object), code, names);
}
