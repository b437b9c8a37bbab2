// Most of what the analysis reads, it reaches through imports. The rest it finds by searching all files for a name.
// Each such search is noted for whoever asked, so that an edit can tell whose answers it may change.
import type ts from 'typescript';
import { remember } from './memo';

/** Each kind of search, and what it finds. */
export type Search =
  | 'definition' // of a property of this name
  | 'loose' // the same, but only those that any object may have: in literals, mixins and assignments from outside
  | 'store' // an assignment to a property
  | 'accessor' // what may define a getter or a setter
  | 'computed' // a function under a key that types cannot name
  | 'read' // of a property
  | 'foreign-read' // the same, but not through a `this` whose class is known
  | 'subclass' // of a class in this file
  | 'use' // of this export, in another file
  | 'throw'
  | 'file'; // anything in this file

export const lookupOf = (search: Search, name = ''): string => `${search} ${name}`;

export const lookupOfFile = (search: 'file' | 'subclass', node: ts.Node): string =>
  lookupOf(search, node.getSourceFile().fileName);

export interface Asker {
  lookups?: string[];
}

const MAX_REPEATED = 8;

export class Lookups {
  /** Absent for work that is done anew in every analysis. */
  asker: Asker | undefined;
  /** What was asked for each file's operator calls. */
  readonly byFile = new Map<ts.SourceFile, Asker>();

  note(lookup: string): void {
    if (this.asker) (this.asker.lookups ??= []).push(lookup);
  }

  noteAllOf({ lookups }: Asker): void {
    if (!lookups || !this.asker) return;
    // Answers build on one another, and with their repeats the lists would double at each step.
    for (const lookup of lookups.length > MAX_REPEATED ? new Set(lookups) : lookups) this.note(lookup);
  }

  askAs<T>(asker: Asker | undefined, work: () => T): T {
    const outer = this.asker;
    this.asker = asker;
    try {
      return work();
    } finally {
      this.asker = outer;
    }
  }

  askFor<T>(call: ts.Node, work: () => T): T {
    return this.askAs(
      remember(this.byFile, call.getSourceFile(), () => ({})),
      work,
    );
  }

  /** Whoever is given the remembered answer depends on the same searches as the first to ask. */
  memoize<K extends object, V>(compute: (key: K) => V): (key: K) => V {
    const answers = new WeakMap<K, Asker & { value?: V }>();
    return (key) => {
      let answer = answers.get(key);
      if (!answer) {
        answer = {};
        answer.value = this.askAs(answer, () => compute(key));
        answers.set(key, answer);
      }
      this.noteAllOf(answer);
      return answer.value as V;
    };
  }
}
