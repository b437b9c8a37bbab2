// What an analysis keeps of each file, so that the next one can tell what an edit has touched and redo only that.

/** A finding, with its node as a place in the file: the start with its trivia, the end, and the kind of syntax. */
export type StoredMark = [kind: string, pos: number, end: number, syntax: number, value?: unknown];

export interface FileSummary {
  /** Of its text, and of what its imports resolve to. */
  version: string;
  /** The searches of the whole project that find something here. */
  offers: string[];
  /** It declares names that other files see without importing it. */
  isGlobal?: true;
  /** `teacher` has calls that declare a codec or make an operator of their caller. */
  role?: 'caller' | 'teacher';
  /** The searches that were made for its calls and closures. */
  lookups?: string[];
  /** What its closures need marked, by the file in which that stands. */
  marks?: Record<string, StoredMark[]>;
  /** Of what other files' closures have found here that a description shows: returned functions and packages' values. */
  shown?: string;
}

/** Files go by their absolute POSIX paths. */
export interface Summaries {
  files: Record<string, FileSummary>;
  /** Of what holds for all closures: the declarations, the operators and codecs, and the kinds of set-up. */
  context: { program: string; operators: string; setup: string };
  /** The searches that were made for the edits. */
  lookups: string[];
  /** Some marks depend on all closures together, as those of set-up and recipes do. */
  isJoint: boolean;
  /** A whole analysis asks so many questions that it would cut a long search short. */
  isCrowded: boolean;
}
