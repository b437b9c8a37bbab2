// A table is one step that creates a long list and all the plain data in it, column by column.
//
//   table   = TABLE column                 a column of one cell, the list
//   column  = cell* column* column?        the cells; then for each shape and each of its keys, what the records of that
//                                          shape hold there; then the items of all the lists, if they have any
//   cell    = value | RECORD shape | LIST count | DATE value | NEW_WORD value | WORD byte
//   shape   = 0 count text* | its number in this column + 1
//
// A column's length follows from the cells that hold it. Each record, list and date is a node from its cell on, so a
// later cell or step can name it.

/** These take numbers that `Tag` leaves free. */
export const enum Cell {
  Record = 24,
  List,
  Date,
  /** A text that later cells of the column may name. */
  NewWord,
  Word,
}

export const MAX_WORDS = 256;
