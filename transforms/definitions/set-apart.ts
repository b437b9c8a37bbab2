// People debug through compiled code. So a mark names its definition, which stands at the end of the file.
import type { Rewrite } from '../../src/plan/types';
import { DEFINITION, parseLiteral } from './literal';

const MAX_NAME_LENGTH = 40;

export interface LaidOut extends Rewrite {
  /** Statements for the end of the file, one on each line. */
  epilogue: string;
  /** The literal that each of those functions returns, by the function's name. */
  definitions: Map<string, string>;
}

/** Takes a rewrite whose variants are settled. */
export function setDefinitionsApart(rewrite: Rewrite): LaidOut {
  const { marks, prologue, edits } = rewrite;
  const names = new Map<string, string>();
  const counts = new Map<string, number>();

  /** The file has no name that starts as that of the marks does. */
  function nameFor(literal: string): string {
    const { label } = parseLiteral(literal) as { label?: string };
    const stem = (label?.match(/[A-Za-z\d]+/g)?.join('_') ?? 'definition').slice(0, MAX_NAME_LENGTH);
    const count = (counts.get(stem) ?? 0) + 1;
    counts.set(stem, count);
    return `${marks.name}$${stem}${count > 1 ? `$${count}` : ''}`;
  }

  function refer(literal: string): string {
    if (!names.has(literal)) names.set(literal, nameFor(literal));
    return `${names.get(literal)}()`;
  }

  const byName = (code: string): string =>
    code
      .split(DEFINITION)
      .map((part, index) => (index % 2 === 1 ? refer(part) : part))
      .join('');

  const named: Rewrite = {
    marks,
    prologue: { at: prologue.at, code: byName(prologue.code) },
    edits: edits.map((edit) => {
      if (edit.kind === 'name') return edit;
      return edit.kind === 'wrap' ? { ...edit, after: byName(edit.after) } : { ...edit, code: byName(edit.code) };
    }),
  };
  // Functions are hoisted, so a definition is there even when an import cycle calls into the file before it has run.
  const definitions = new Map(Array.from(names, ([literal, name]) => [name, literal]));
  const functions = Array.from(definitions, ([name, literal]) => `function ${name}() { return ${literal}; }\n`);
  return { ...named, epilogue: functions.join(''), definitions };
}
