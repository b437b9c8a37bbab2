// The record of a search: each question that was asked, and those that it led to.
import { type Asker, lookupOfFile, type Lookups } from '../lookups';
import type { Unit } from '../syntax/nodes';
import type { Demand, Watch } from './demands';
import type { Finding } from './findings';
import { fileOf, type Subject } from './subjects';

/** One step of a search: a question, the opening of a function that travels, or the start from a file's calls. */
export interface Step extends Asker {
  next: Task[];
  found?: Finding[];
}

export interface Task extends Step {
  subject: Subject;
  question: Demand | Watch;
  search?: { steps: number };
  /** From the start of its search. */
  hops: number;
  shipped?: Unit;
}

/** A value with a longer history than this is not worth showing in the manifest: nearly anything could be in it. */
const MAX_EXPLAINED_TASKS = 400;

export class Trails {
  constructor(
    private readonly tasks: ReadonlyMap<Demand | Watch, ReadonlyMap<Subject, Task>>,
    private readonly openings: ReadonlyMap<Unit, Step>,
    private readonly lookups: Lookups,
  ) {}

  /** Every step that one leads to, also within the functions that it ships. */
  stepsFrom(start: Step): Set<Step> {
    const steps = new Set([start]);
    for (const { next, found } of steps) {
      for (const task of next) steps.add(task);
      if (found) for (const it of found) if (it.kind === 'units') steps.add(this.openings.get(it.node)!);
    }
    return steps;
  }

  /** Has whoever asked for this search depend on all that it looked up. */
  noteLookups(): void {
    for (const asked of this.tasks.values()) for (const task of asked.values()) this.lookups.noteAllOf(task);
  }

  subjectsOf(demand: Demand): Subject[] {
    return [...(this.tasks.get(demand)?.keys() ?? [])];
  }

  /** The code that a demand led to, in source order. */
  shippedFor(subject: Subject, demand: Demand): Unit[] {
    const units = new Set(this.reachedFrom(subject, demand).flatMap((task) => task.shipped ?? []));
    const nameOf = (unit: Unit): string => fileOf(unit).fileName;
    return [...units].sort((a, b) => (nameOf(a) === nameOf(b) ? a.pos - b.pos : nameOf(a) < nameOf(b) ? -1 : 1));
  }

  private reachedFrom(subject: Subject, question: Demand | Watch): Task[] {
    const start = this.tasks.get(question)?.get(subject);
    const reached = new Set(start && [start]);
    for (const task of reached) {
      this.lookups.noteAllOf(task);
      this.lookups.note(lookupOfFile('file', fileOf(task.subject)));
      if (reached.size > MAX_EXPLAINED_TASKS) return [];
      for (const next of task.next) reached.add(next);
    }
    return [...reached];
  }
}
