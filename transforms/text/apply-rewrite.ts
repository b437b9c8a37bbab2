import MagicString from 'magic-string';
import type { Edit, Rewrite } from '../../src/plan/types';
import { setDefinitionsApart } from '../definitions/set-apart';

const TRIVIA = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
const WORD_CHARACTER = /[\p{ID_Continue}$]/u;

/** Applies a rewrite to the text that it was planned for. The result is still in the source's language. */
export function applyRewrite(text: string, settled: Rewrite): MagicString {
  const rewrite = setDefinitionsApart(settled);
  const output = new MagicString(text);
  addPrologue(output, rewrite);
  for (const edit of rewrite.edits) {
    switch (edit.kind) {
      case 'wrap':
        wrap(output, edit);
        break;
      case 'statements':
        addStatements(output, edit.at, edit.code);
        break;
      case 'following':
        output.appendLeft(edit.end, `${text[edit.end - 1] === ';' ? '' : ';'} ${edit.code}`);
        break;
      case 'member':
        output.appendLeft(edit.at, ` ${edit.code}`);
        break;
      case 'name':
        output.appendLeft(edit.at, ` ${edit.name}`);
        break;
    }
  }
  const wraps = rewrite.edits.filter((edit) => edit.kind === 'wrap');
  const unterminated = wraps.filter(({ start, end }) => reliesOnLineBreak(text, start, end));
  for (const end of new Set(unterminated.map((edit) => edit.end))) output.appendLeft(end, ';');
  return rewrite.epilogue ? output.append(`\n${rewrite.epilogue}`) : output;
}

function addPrologue(output: MagicString, { marks, prologue }: Rewrite): void {
  const load =
    marks.format === 'import'
      ? `import * as ${marks.name} from 'enclose-ts/marks';`
      : `const ${marks.name} = require('enclose-ts/marks');`;
  // Pragmas such as `@jsx` count only while they come before every statement.
  const text = output.original;
  const at = followsDirective(text, prologue.at) ? prologue.at : skipTrivia(text, prologue.at);
  addStatements(output, at, `${load} ${prologue.code}`);
}

function addStatements(output: MagicString, at: number, code: string): void {
  output.appendLeft(at, `${followsDirective(output.original, at) ? ';' : ''}${code} `);
}

/** Whether a directive with no semicolon ends here. */
function followsDirective(text: string, at: number): boolean {
  return text[at - 1] === "'" || text[at - 1] === '"';
}

function wrap(output: MagicString, { start, end, before, after }: Extract<Edit, { kind: 'wrap' }>): void {
  const text = output.original;
  // `new function () {}` must construct the call's result.
  const [open, close] = /(?<![\w$.#])new\s*$/.test(text.slice(Math.max(0, start - 40), start)) ? '()' : ['', ''];
  const space = WORD_CHARACTER.test(text[start - 1] ?? '') ? ' ' : '';
  output.appendRight(start, space + open + before);
  output.prependLeft(end, after + close);
}

/** Nothing can continue `() => {}`, so a `[` on the next line starts afresh. It would continue our call. */
function reliesOnLineBreak(text: string, start: number, end: number): boolean {
  const isBlockArrow =
    text[end - 1] === '}' && !/^(?:[{@]|(?:class|(?:async\s+)?function)\b)/.test(text.slice(start, end));
  return isBlockArrow && /^[([`+\-*/<]/.test(text.charAt(skipTrivia(text, end)));
}

function skipTrivia(text: string, from: number): number {
  TRIVIA.lastIndex = from;
  TRIVIA.test(text);
  return TRIVIA.lastIndex;
}
