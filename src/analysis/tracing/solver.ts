// Finds the functions and classes that may travel. Marking too many is harmless and too few is loud, so it errs towards more.
import type ts from 'typescript';
import type { CapturesOf } from '../captures/captures';
import type { LazyFiles } from '../lazy';
import type { Contain } from '../locations/contain';
import type { Lookups } from '../lookups';
import { remember } from '../memo';
import type { Neighbourhood } from '../origins/neighbourhood';
import type { Properties } from '../origins/properties';
import type { Modules } from '../program/modules';
import type { Unit } from '../syntax/nodes';
import type { Types } from '../types/checker';
import type { Classifier } from '../types/classify';
import type { Verdicts } from '../types/verdicts';
import { traceBackward } from './backward';
import { shipCaptures } from './captures';
import { type Demand, MAX_DEPTH, type Watch } from './demands';
import { type Finding, Findings } from './findings';
import { traceForward } from './forward';
import { fileOf, isBinding, type Subject } from './subjects';
import type { Tracer, TracingInput } from './tracer';
import { type Step, type Task, Trails } from './trails';

/**
 * Looking for a function's callers or results is a search of its own, with its own steps. In untyped code a few such
 * searches can cover everything, and they must neither take for ever nor starve the others.
 */
const STEPS_PER_SEARCH = 2_000;
const STEPS_PER_SHORT_SEARCH = 150;
const SHORTEN_AFTER = 50_000;
/** From a function to its name, its uses and their arguments: however many callers it has, these are never cut. */
const FREE_HOPS = 3;

/** Once a search gives up, what it has found depends on which others came first. */
export interface Effort {
  gaveUp: boolean;
  /** There were so many questions that later searches had to be short. */
  isCrowded: boolean;
  /** Some search would not have fitted into that. */
  hasLongSearch: boolean;
}

/** Owns the recursion: it queues the questions, and hands each to the rules for its direction. */
export class Solver implements Tracer {
  readonly modules: Modules;
  readonly types: Types;
  readonly classifier: Classifier;
  readonly verdicts: Verdicts;
  readonly capturesOf: CapturesOf;
  readonly lazyFiles: LazyFiles;
  readonly contain: Contain;
  readonly lookups: Lookups;
  readonly findings = new Findings();
  readonly filesWithCutSearches = new Set<ts.SourceFile>();
  private readonly tasks = new Map<Demand | Watch, Map<Subject, Task>>();
  private readonly openings = new Map<Unit, Step>();
  readonly trails: Trails;
  private readonly queue: Task[] = [];
  private answered = 0;
  private readonly unopened: Unit[] = [];
  private current?: Task;
  /** The current task, or what stands in for one. */
  private step?: Step;
  private isSolving = false;
  private hasLongSearch = false;

  constructor(
    input: TracingInput,
    readonly neighbourhood: Neighbourhood,
    private readonly shortenAfter = SHORTEN_AFTER,
  ) {
    this.modules = input.modules;
    this.types = input.types;
    this.classifier = input.classifier;
    this.verdicts = input.verdicts;
    this.capturesOf = input.capturesOf;
    this.lazyFiles = input.lazyFiles;
    this.contain = input.contain;
    this.lookups = input.lookups;
    this.trails = new Trails(this.tasks, this.openings, this.lookups);
  }

  get effort(): Effort {
    return {
      gaveUp: this.filesWithCutSearches.size > 0,
      isCrowded: this.queue.length >= this.shortenAfter,
      hasLongSearch: this.hasLongSearch,
    };
  }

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
    this.find({ kind: 'units', node: unit });
    if (this.openings.has(unit)) return;
    this.openings.set(unit, { next: [] });
    this.unopened.push(unit);
  }

  find(finding: Finding): void {
    this.findings.add(finding);
    if (this.step) (this.step.found ??= []).push(finding);
  }

  /** What `work` asks and finds is put down to this step. It must leave the solving for later. */
  startFrom(step: Step, work: () => void): void {
    this.step = step;
    this.lookups.askAs(step, work);
    this.step = undefined;
  }

  /** Breadth first, so that a search which runs out of steps has at least found what is near. */
  solve(): void {
    const { asker } = this.lookups;
    this.isSolving = true;
    while (this.answered < this.queue.length || this.unopened.length > 0) {
      const task = (this.current = this.unopened.length > 0 ? undefined : this.queue[this.answered++]);
      const subject = task?.subject ?? this.unopened.pop()!;
      this.lookups.asker = this.step = task ?? this.openings.get(subject as Unit);
      this.contain(isBinding(subject) ? subject.declarations[0] : subject, () => {
        if (!task) shipCaptures(this, subject as Unit);
        else if (isWatch(task.question)) traceForward(this, subject, task.question);
        else traceBackward(this, subject, task.question);
      });
      trim(this.step!);
    }
    this.current = this.step = undefined;
    this.lookups.asker = asker;
    this.isSolving = false;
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
      if (search && search.steps > STEPS_PER_SHORT_SEARCH) this.hasLongSearch = true;
      asked.set(subject, (task = { subject, question, next: [], search, hops }));
      this.queue.push(task);
    }
    this.step?.next.push(task);
  }
}

/** V8 gives a list room for 17 items at its first push. A large search has a million steps, with one or two in each. */
function trim(step: Step): void {
  if (step.next.length > 0) step.next = step.next.slice();
  if (step.found) step.found = step.found.slice();
  if (step.lookups) step.lookups = step.lookups.slice();
}

const isWatch = (question: Demand | Watch): question is Watch =>
  question.goal === 'argument' || question.goal === 'call' || question.goal === 'store';
