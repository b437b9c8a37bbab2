import type { types as t } from '@babel/core';
import type { Edit, Rewrite } from '../../src/plan/types';
import { probeVariants } from '../class-fields/probe';
import { chooseVariants } from '../class-fields/variants';
import { valueOfLiteral } from '../definitions/literal';
import { setDefinitionsApart } from '../definitions/set-apart';
import { keepHeaderFirst } from './header-comments';
import type { BabelApi, BabelFile, Node } from './host';
import { warnOfOtherJsx } from './jsx';
import { holdBack } from './late-code';
import { marksImport } from './marks-import';
import { HOLE, parseSnippets, type Snippet } from './snippets';
import { astMismatch, matchesText } from './source';
import { findTargets, type Target } from './targets';
import { classFieldsOf, refusesStaticBlocks } from './toolchain';

/** Returns what is left to do once the other plugins have run, if anything is. */
export function applyRewrite(api: BabelApi, file: BabelFile, text: string, planned: Rewrite): (() => void) | undefined {
  if (!matchesText(api, file, text)) throw astMismatch();
  warnOfOtherJsx(file, text, planned);
  const { program } = file.ast;
  const style = classFieldsOf(api, file);
  const settled = style ? chooseVariants(planned, style) : probeVariants(planned);
  const { marks, prologue, edits, definitions } = setDefinitionsApart(settled);
  const targets = findTargets(api, program, edits).map((target, index) => target ?? noTarget(edits[index], text));
  const staticBlocks = !refusesStaticBlocks(file);
  const sources = [prologue.code, ...edits.map((edit) => sourceOf(edit, staticBlocks))];
  const [head, ...snippets] = parseSnippets(api, sources, program.sourceType, definitions);
  const additions = edits.map((edit, index) => ({ edit, target: targets[index], snippet: snippets[index] }));
  const held = holdBack(api, file, marks.name, [{ snippet: head }, ...additions]);
  const applyEdits = (areLate: boolean): void => {
    // Backwards, so that of two edits in one place the first ends up outside, or in front.
    for (const { edit, target, snippet } of additions.toReversed()) {
      if (!!held?.edits.has(edit) === areLate) applyEdit(api, edit, target, snippet);
    }
  };

  applyEdits(false);
  const importOfMarks = marksImport(api, file, marks);
  keepHeaderFirst(program, importOfMarks);
  program.body.unshift(importOfMarks, ...head.statements);
  const addDefinitions = (): void => {
    for (const [name, literal] of definitions) file.ast.program.body.push(definitionOf(api, name, literal));
  };
  if (held) {
    return () => {
      held.putBack();
      applyEdits(true);
      addDefinitions();
    };
  }

  addDefinitions();
  // Import elision, CommonJS rewriting and renaming all go by the bindings, which must know of the added references.
  file.scope.crawl();
  return undefined;
}

function definitionOf({ types }: BabelApi, name: string, raw: string): t.Statement {
  const value = valueOfLiteral(raw);
  const literal = Object.assign(types.stringLiteral(value), { extra: { raw, rawValue: value } });
  return types.functionDeclaration(types.identifier(name), [], types.blockStatement([types.returnStatement(literal)]));
}

function noTarget(edit: Edit, text: string): never {
  const line = text.slice(0, edit.start).split('\n').length;
  throw new Error(
    `enclose-ts: internal error: Babel has no node for the "${edit.kind}" edit at line ${line} ` +
      `(offsets ${edit.start} to ${edit.end}). Please report this, with the code on that line.`,
  );
}

function sourceOf(edit: Edit, staticBlocks: boolean): string {
  switch (edit.kind) {
    case 'wrap':
      return edit.before + HOLE + edit.after;
    case 'statements':
    case 'following':
      return edit.code;
    case 'member':
      return `class _ {${staticBlocks ? edit.code : asStaticField(edit.code)}\n}`;
    case 'name':
      return '';
  }
}

function asStaticField(staticBlock: string): string {
  return `static #$enclose = (() => ${staticBlock.slice(staticBlock.indexOf('{'))})();`;
}

function applyEdit(api: BabelApi, edit: Edit, target: Target, snippet: Snippet): void {
  const { node } = target;
  switch (edit.kind) {
    case 'wrap':
      return wrap(target, snippet);
    case 'statements':
      return insert(
        node.type === 'SwitchCase' ? node.consequent : (node as t.BlockStatement).body,
        edit.at,
        snippet.statements,
      );
    case 'following':
      return insert((target.slot.parent as t.Program).body, edit.end, snippet.statements);
    case 'member':
      return insert((node as t.Class).body.body, edit.at, (snippet.statements[0] as t.ClassDeclaration).body.body);
    case 'name':
      (node as t.FunctionDeclaration).id = api.types.identifier(edit.name);
  }
}

function wrap({ node, slot }: Target, { statements, hole }: Snippet): void {
  if (!hole) throw new Error('enclose-ts: internal error: a wrap has no place for its expression. Please report this.');
  const call = (statements[0] as t.ExpressionStatement).expression;
  hole.container[hole.key] = slot.container[slot.key];
  slot.container[slot.key] = call;
  // Coverage counts some expressions by their place, as initialisers and branches. The call now stands in that place.
  call.loc = node.loc;
  if (slot.parent.type === 'ObjectProperty') slot.parent.shorthand = false;
}

function insert(list: Node[], at: number, nodes: Node[]): void {
  const previous = list.findLastIndex(({ end }) => typeof end === 'number' && end <= at);
  list.splice(previous + 1, 0, ...nodes);
}
