// The record of a search: each question that was asked, and those that it led to.
import type { Unit } from '../syntax/nodes';
import type { Demand, Watch } from './demands';
import { fileOf, type Subject } from './subjects';

export interface Task {
  subject: Subject;
  question: Demand | Watch;
  next: Task[];
  search?: { steps: number };
  /** From the start of its search. */
  hops: number;
  shipped?: Unit;
}

/** A value with a longer history than this is not worth showing in the manifest: nearly anything could be in it. */
const MAX_EXPLAINED_TASKS = 400;

export class Trails {
  constructor(private readonly tasks: ReadonlyMap<Demand | Watch, ReadonlyMap<Subject, Task>>) {}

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
      if (reached.size > MAX_EXPLAINED_TASKS) return [];
      for (const next of task.next) reached.add(next);
    }
    return [...reached];
  }
}
