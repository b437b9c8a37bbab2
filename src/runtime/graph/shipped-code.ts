// Reads a function's mark.
import { originOf, parentClassOf, parentOf } from '../find/class-chain';
import { definitionOf } from '../find/definitions';
import { ownerScope, scopeValues } from '../find/private-scope';
import { searchReference } from '../find/references';
import type { ClassDefinition, FunctionDefinition } from '../format/definition';
import type { Template } from '../format/template';
import { findClass, store, type Mark, type Owner, type PrivateScope, type UnpackedMark } from '../marking/store';
import type { Node } from './nodes';
import { cannotTravel, FIXES, notCompiled } from './refusals';
import type { Trail } from './trail';

/** A function whose code travels. */
export interface Code {
  node: Node;
  definition: FunctionDefinition;
  scope: Record<string, unknown>;
  copies?: unknown[];
  /** The class whose private names it uses. */
  privates?: PrivateScope;
  /** Where `super` looks. */
  superBase?: object | null;
  parentClass?: unknown;
  /** The values that the `FunctionPath`s of its usage start from. */
  constants: Map<string, unknown>;
  /** The objects whose nodes already have what it needs of `this`. */
  receivers?: Set<Node>;
  /** The same for its parameters, by position and by the `this` of the call. */
  arguments?: Map<unknown, Set<Node>>[];
  /** The text that travels, for the names that it mentions. */
  text: string;
  template?: Template;
  dead?: string[];
}

function readUnpacked(code: Code, { template, bound, receiver, parentClass, privates }: UnpackedMark): void {
  const { captures = [] } = template;
  code.scope = Object.fromEntries([['this', receiver], ...captures.map((name, index) => [name, bound[index]])]);
  code.superBase = bound[captures.length] as object | null;
  code.dead = template.dead;
  code.parentClass = parentClass;
  code.privates = privates;
}

function homeOf(owner: Owner, isStatic: boolean | undefined): object {
  const isClass = 'id' in owner.definition;
  return isClass && !isStatic ? (owner.value as { prototype: object }).prototype : owner.value;
}

function readSurroundings(code: Code, mark: Mark, trail: Trail): void {
  const { definition, scope } = code;
  const { within } = definition;
  const own = mark.kind === 'member' || mark.kind === 'class' ? mark.owner : undefined;
  const anchor = within?.anchor === undefined ? undefined : (scope[within.anchor] as () => unknown);
  const around = within && anchor ? findClass(anchor(), within.classId, within.named) : own;
  if (within && !around) {
    const problem = `uses private names or \`super\` of a class that cannot be told from its receiver (${definition.at})`;
    throw cannotTravel(trail, problem, 'give the class a name that nothing within it hides: class Named extends Base.');
  }
  if (within?.privateNames || mark.kind === 'class') code.privates = ownerScope(around);
  if (mark.kind === 'class') {
    const { derived } = mark.owner.definition as ClassDefinition;
    const extendsNull = Object.getPrototypeOf(homeOf(mark.owner, false)) === null;
    if (derived) code.parentClass = extendsNull ? null : parentClassOf(mark.owner);
  } else if (definition.super) {
    const home = own ? homeOf(own, 'static' in definition) : around && homeOf(around, within?.static);
    code.superBase = home && parentOf(home);
    // A package's prototype travels by name, which may not have been looked for yet.
    if (code.superBase && originOf(code.superBase) === 'foreign') searchReference(code.superBase);
  }
}

export function readCode(node: Node, trail: Trail): Code {
  const fn = node.source as object;
  const mark = store.markOf(fn);
  const definition = definitionOf(mark);
  if (!mark || !definition) throw notCompiled(trail, fn);
  if (definition.refusal) {
    throw cannotTravel(trail, `cannot be shipped (${definition.at}): ${definition.refusal.replace(/\.$/, '')}`, '');
  }
  const code: Code = { node, definition, scope: {}, constants: new Map(), text: definition.code };
  try {
    if (mark.kind === 'unpacked') readUnpacked(code, mark);
    else {
      if (mark.kind === 'function') [code.scope, code.copies] = [mark.scope?.() ?? {}, mark.copies];
      else if ('owner' in mark) code.scope = scopeValues(mark.owner);
      readSurroundings(code, mark, trail);
    }
  } catch (error) {
    if ((error as Error | undefined)?.name !== 'ReferenceError') throw error;
    const problem = `needs something that is not initialised yet (${definition.at}): ${(error as Error).message}`;
    throw cannotTravel(trail, problem, FIXES.uninitialised, error);
  }
  return code;
}

/** Declaring a constructor does not mention one. */
export const wordsOf = (code: string): string[] =>
  code.replace(/(?<![.\w$])constructor\s*\(/g, '').match(/#?[\p{ID_Continue}$]+/gu) ?? [];
