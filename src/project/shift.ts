import type { Edit, Rewrite } from '../plan/types';

/** The same rewrite, for text that has `by` more characters at its head. */
export function shiftRewrite({ prologue, edits, ...rest }: Rewrite, by: number): Rewrite {
  const shiftEdit = (edit: Edit): Edit => {
    const moved = { ...edit, start: edit.start + by, end: edit.end + by };
    return 'at' in moved ? { ...moved, at: moved.at + by } : moved;
  };
  return {
    ...rest,
    prologue: { ...prologue, at: prologue.at + by },
    edits: edits.map(shiftEdit),
  };
}
