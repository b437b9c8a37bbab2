// Finds the functions and classes that may travel. Marking too many is harmless and too few is loud, so it errs towards more.
import type ts from 'typescript';
import type { PackageExport } from '../../runtime/format/definition';
import type { Codebase } from '../codebase';
import { remember } from '../memo';
import { Neighbourhood } from '../origins/neighbourhood';
import type { Properties } from '../origins/properties';
import type { Binding } from '../syntax/bindings';
import type { Unit } from '../syntax/nodes';
import { traceBackward } from './backward';
import { argumentOf, type Demand, FIND, MAX_DEPTH, SHIP, SHIP_WHOLE, type Watch } from './demands';
import { traceForward } from './forward';
import { shipCaptures } from './shipping';

export type Subject = ts.Node | Binding;

export const isBinding = (subject: Subject): subject is Binding => 'declarations' in subject;

const fileOf = (subject: Subject): ts.SourceFile => (isBinding(subject) ? subject.scope : subject).getSourceFile();

export interface ImportedValue extends PackageExport {
  fallback: boolean;
}

/** What the rewrite must mark. */
export class Findings {
  readonly units = new Set<Unit>();
  /** Classes that travel, if only as the holder of their statics or private names. */
  readonly classes = new Set<ts.ClassLikeDeclaration>();
  /** The `f` of each `f.bind(…)`. */
  readonly bindTargets = new Set<ts.Expression>();
  readonly privateMethodReads = new Set<ts.PropertyAccessExpression>();
  /** The files that tell `pack` when they are loaded. */
  readonly announced = new Set<ts.SourceFile>();
  /** For each file, the paths of those whose code it holds, in case they are not. */
  readonly carried = new Map<ts.SourceFile, Set<string>>();
  /** The entries of built workspaces, which import the marks even if they need none. */
  readonly signed = new Set<ts.SourceFile>();
  /** The calls of `Symbol`. */
  readonly symbols = new Set<ts.CallExpression>();
  /** Expressions that name a package's export, and calls of `require`. */
  readonly imports = new Map<ts.Expression, ImportedValue>();
}

interface Task {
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

/**
 * Looking for a function's callers or results is a search of its own, with its own steps. In untyped code a few such
 * searches can cover everything, and they must neither take for ever nor starve the others.
 */
const STEPS_PER_SEARCH = 2_000;
const STEPS_PER_SHORT_SEARCH = 150;
const SHORTEN_AFTER = 50_000;
/** From a function to its name, its uses and their arguments: however many callers it has, these are never cut. */
const FREE_HOPS = 3;

export class Tracer {
  readonly findings = new Findings();
  readonly filesWithCutSearches = new Set<ts.SourceFile>();
  private readonly tasks = new Map<Demand | Watch, Map<Subject, Task>>();
  private readonly queue: Task[] = [];
  private answered = 0;
  private readonly unopened: Unit[] = [];
  private current?: Task;
  private isSolving = false;

  constructor(
    readonly codebase: Codebase,
    readonly neighbourhood = new Neighbourhood(codebase),
    private readonly shortenAfter = SHORTEN_AFTER,
  ) {}

  get properties(): Properties {
    return this.neighbourhood.properties;
  }

  need(subject: Subject | undefined, demand: Demand): void {
    this.ask(subject, demand);
  }

  watch(subject: Subject | undefined, watch: Watch): void {
    this.ask(subject, watch);
  }

  ship(unit: Unit): void {
    if (this.current) this.current.shipped = unit;
    if (this.findings.units.has(unit)) return;
    this.findings.units.add(unit);
    this.unopened.push(unit);
  }

  /** Breadth first, so that a search which runs out of steps has at least found what is near. */
  solve(): void {
    this.isSolving = true;
    while (this.answered < this.queue.length || this.unopened.length > 0) {
      const task = (this.current = this.unopened.length > 0 ? undefined : this.queue[this.answered++]);
      const subject = task?.subject ?? this.unopened.pop()!;
      this.codebase.contain(isBinding(subject) ? subject.declarations[0] : subject, () => {
        if (!task) shipCaptures(this, subject as Unit);
        else if (isWatch(task.question)) traceForward(this, subject, task.question);
        else traceBackward(this, subject, task.question);
      });
    }
    this.current = undefined;
    this.isSolving = false;
  }

  /** The expressions that calls nearby may pass for a parameter. */
  static argumentsFor(
    codebase: Codebase,
    neighbourhood: Neighbourhood,
    callable: ts.SignatureDeclaration,
    index: number,
  ): ts.Node[] {
    const tracer = new Tracer(codebase, neighbourhood, 0);
    tracer.watch(callable, argumentOf(index, FIND));
    tracer.solve();
    return [...(tracer.tasks.get(FIND)?.keys() ?? [])] as ts.Node[];
  }

  filesOfShippedValues(): Set<ts.SourceFile> {
    return new Set([SHIP, SHIP_WHOLE].flatMap((demand) => [...(this.tasks.get(demand)?.keys() ?? [])].map(fileOf)));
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

  /** A question from outside the search is about set-up, which counts in any file that runs. */
  private isWithinReach(subject: Subject): boolean {
    if (this.neighbourhood.has(isBinding(subject) ? subject.scope : subject)) return true;
    return !this.isSolving && this.neighbourhood.admitIfPreloaded(fileOf(subject));
  }

  private ask(subject: Subject | undefined, question: Demand | Watch): void {
    if (!subject || question.depth > MAX_DEPTH) return;
    const asked = remember(this.tasks, question, () => new Map());
    let task = asked.get(subject);
    if (!task) {
      if (!this.isWithinReach(subject)) return;
      const search = question.depth > 1 ? (this.current?.search ?? { steps: 0 }) : undefined;
      const hops = search && search === this.current?.search ? this.current.hops + 1 : 0;
      const limit = this.queue.length < this.shortenAfter ? STEPS_PER_SEARCH : STEPS_PER_SHORT_SEARCH;
      if (search && hops > FREE_HOPS && ++search.steps > limit) {
        return void this.filesWithCutSearches.add(fileOf(subject));
      }
      asked.set(subject, (task = { subject, question, next: [], search, hops }));
      this.queue.push(task);
    }
    this.current?.next.push(task);
  }
}

const isWatch = (question: Demand | Watch): question is Watch =>
  question.goal === 'argument' || question.goal === 'call' || question.goal === 'store';
