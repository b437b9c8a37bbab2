// Babel walks a file several times, and most nodes of a marked closure are ours. Where every other plugin is known to
// leave them as they are, they join the tree after those plugins have run.
import type { types as t } from '@babel/core';
import type { Edit } from '../../src/plan/types';
import { eachNode, type BabelApi, type BabelFile, type Node } from './host';
import { HOLE, type Snippet } from './snippets';
import type { Target } from './targets';
import { lowersNothing } from './toolchain';

/** Compiling these moves statements, or rewrites the names within. */
const RESHAPING = new Set(['TSEnumDeclaration', 'TSModuleDeclaration', 'TSImportEqualsDeclaration']);

const HAS_OWN_THIS = new Set([
  'FunctionDeclaration',
  'FunctionExpression',
  'ObjectMethod',
  'ClassMethod',
  'ClassPrivateMethod',
]);

/** What the thunks that read captures are made of. An assignment is not among them: it may be to an export. */
const PLAIN = new Set([
  ...['ArrowFunctionExpression', 'BlockStatement', 'ReturnStatement', 'VariableDeclaration', 'VariableDeclarator'],
  ...['ObjectExpression', 'ObjectProperty', 'ArrayExpression', 'CallExpression', 'MemberExpression', 'PrivateName'],
  ...['StringLiteral', 'NumericLiteral', 'BooleanLiteral', 'NullLiteral'],
]);

/** The CommonJS plugin renames a file's own variables of these names. */
const RENAMED = new Set(['module', 'exports', 'require', '__filename', '__dirname']);

/** The code of an edit, or of the prologue. */
export interface Addition {
  edit?: Edit;
  target?: Target;
  snippet: Snippet;
}

/** The bodies of the functions that have a `this`. Nothing if the file has syntax whose compilation we must be part of. */
function surveyBodies(api: BabelApi, program: t.Program): Node[] | undefined {
  const bodies: Node[] = [];
  let isReshaped = false;
  eachNode(api, program, (node) => {
    if (HAS_OWN_THIS.has(node.type)) bodies.push((node as t.Function).body);
    else isReshaped ||= node.type === 'VariableDeclaration' ? node.kind.endsWith('using') : RESHAPING.has(node.type);
  });
  return isReshaped ? undefined : bodies;
}

/** The TypeScript plugin drops an import that only types use. */
const isUsedAsValue = ({ referencePaths }: { referencePaths: { parent: Node }[] }): boolean =>
  referencePaths.some(({ parent }) => !/^TS|^ExportSpecifier$/.test(parent.type));

/** Whether the scopes that Babel has worked out still serve: nothing is declared, and no import gets its first use. */
function leavesScopes(api: BabelApi, { scope }: BabelFile, { edit, snippet }: Addition): boolean {
  if (edit?.kind === 'name') return false;
  if (edit?.kind !== 'member' && !snippet.statements.every((it) => it.type === 'ExpressionStatement')) return false;
  let leaves = true;
  for (const statement of snippet.statements) {
    eachNode(api, statement, (node) => {
      if (node.type !== 'Identifier') return;
      const binding = scope.getOwnBinding(node.name);
      if (binding?.kind === 'module' && !isUsedAsValue(binding)) leaves = false;
      // Babel starts the names that it makes up with an underscore.
      if (!binding && node.name.startsWith('_')) scope.addGlobal(node);
    });
  }
  return leaves;
}

/** No plugin moves a function that is an argument, other than `import()`'s. */
const staysInPlace = ({ node, slot: { parent } }: Target): boolean =>
  (node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression') &&
  parent.type === 'CallExpression' &&
  parent.callee !== node &&
  parent.callee.type !== 'Import';

export interface HeldBack {
  /** The edits that can wait whole. Babel would work out the scopes of a wrapped function anew. */
  edits: Set<Edit>;
  /** Gives the other edits' marks their arguments. */
  putBack(): void;
}

/**
 * Takes out of the marks each argument that no plugin would change.
 * Returns nothing, and changes nothing, if the other plugins must see all of the code with its scopes.
 */
export function holdBack(api: BabelApi, file: BabelFile, marks: string, additions: Addition[]): HeldBack | undefined {
  const bodies = lowersNothing(file) ? surveyBodies(api, file.ast.program) : undefined;
  if (!bodies || !additions.every((addition) => leavesScopes(api, file, addition))) return undefined;

  function isPlain(code: Node, hasThis: boolean, mayHaveHole = false): boolean {
    const passes = (node: Node): boolean => {
      if (node.type === 'ThisExpression') return hasThis;
      if (node.type !== 'Identifier') return PLAIN.has(node.type);
      if (node.name === HOLE) return mayHaveHole;
      return !RENAMED.has(node.name) && file.scope.getOwnBinding(node.name)?.kind !== 'module';
    };
    let plain = passes(code);
    eachNode(api, code, (node) => (plain &&= passes(node)));
    return plain;
  }

  const held: { call: t.CallExpression; index: number; argument: t.CallExpression['arguments'][number] }[] = [];
  const edits = new Set<Edit>();
  const edited = new Set<Node | undefined>();
  for (const { edit, target, snippet } of additions) {
    // At the top level of a module, `this` is compiled to `undefined`.
    const hasThis =
      edit?.kind === 'member' || (!!edit && bodies.some(({ start, end }) => start! < edit.start && edit.end < end!));
    // Wraps of one node are applied from the inside, so only the outermost can wait.
    const isOutermost = !edited.has(target?.node);
    edited.add(target?.node);
    if (edit?.kind === 'wrap' && isOutermost && staysInPlace(target!)) {
      const { expression } = snippet.statements[0] as t.ExpressionStatement;
      if (isPlain(expression, hasThis, true)) {
        edits.add(edit);
        continue;
      }
    }
    const take = (call: Node): void => {
      if (call.type !== 'CallExpression' || call.callee.type !== 'MemberExpression') return;
      if (!api.types.isIdentifier(call.callee.object, { name: marks })) return;
      call.arguments.forEach((argument, index) => {
        if (!isPlain(argument, hasThis)) return;
        held.push({ call, index, argument });
        call.arguments[index] = api.types.nullLiteral();
      });
    };
    for (const statement of snippet.statements) eachNode(api, statement, take);
  }
  return {
    edits,
    putBack() {
      for (const { call, index, argument } of held) call.arguments[index] = argument;
    },
  };
}
