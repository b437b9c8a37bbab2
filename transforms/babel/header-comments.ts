import type { types as t } from '@babel/core';

const FILE_PRAGMA =
  /^!|^\/\s*<|@(?:jsx|flow|noflow|license|preserve|copyright|file|module|ts-(?:no)?check|jest-|vitest-)|ignore file|eslint-disable(?!-)/;

/**
 * Moves the comments that speak of the whole file from its first statement to the new one. Those that touch the
 * statement and speak of it, as its documentation or `istanbul ignore next` does, stay.
 */
export function keepHeaderFirst(program: t.Program, added: t.Statement): void {
  const first = program.body.at(0);
  const comments = first?.leadingComments;
  if (!comments) return;
  // The same comments trail the shebang or the last directive, and would be printed there.
  const previous = program.directives.at(-1) ?? program.interpreter;
  if (previous) previous.trailingComments = null;

  const lastOfHeader = comments.findLastIndex((comment, index) => {
    const next = comments[index + 1] ?? first;
    const standsApart = (next.loc?.start.line ?? 0) - (comment.loc?.end.line ?? 0) > 1;
    return standsApart || first.type === 'ImportDeclaration' || FILE_PRAGMA.test(comment.value);
  });
  added.leadingComments = comments.slice(0, lastOfHeader + 1);
  first.leadingComments = comments.slice(lastOfHeader + 1);
}
