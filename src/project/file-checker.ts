import type { Diagnostic } from '../diagnostics/types';
import { isPlatformFile } from '../files/kinds';
import { relativePosix } from '../files/paths';
import { SPECIFIER } from '../files/specifiers';
import type { ClosurePlan } from '../plan/types';
import type { Planned, Planner } from './planner';
import type { Snapshot } from './sources/workspace';

export interface FileCheck {
  /** Those that a build raises when it compiles the file, ignored ones too. */
  diagnostics: Diagnostic[];
  closures: ClosurePlan[];
}

/** A host that asks about more files than this with no edit between them is going through the whole project. */
const MAX_FILES_ALONE = 4;

const WORD = /[#$\p{ID_Continue}]+/gu;
/** `'enclose-ts/threads'` is no mention of `enclose`. */
const IMPORTED_PATH = /(?<=\b(?:from |require\())(['"])[\w@./:-]+\1/g;

const specifiersIn = (text: string): string[] => Array.from(text.matchAll(SPECIFIER), ([, specifier]) => specifier);

/** Whether the text has no way to an operator, in a project whose operators went by these names before the edit. */
function holdsNoOperator(text: string, before: string, operatorNames: string[]): boolean {
  // A new import may bring operators that the project did not have, and an escape or a quoted key may spell any name.
  const known = new Set(specifiersIn(before));
  if (text.includes('\\u') || !specifiersIn(text).every((specifier) => known.has(specifier))) return false;
  const words = new Set(text.replace(IMPORTED_PATH, '').match(WORD));
  if (words.has('import')) words.add('default');
  return !operatorNames.some((name) => name.match(WORD)?.every((word) => words.has(word)) ?? text.includes(name));
}

/** Gets one file's diagnostics by the cheapest means: a plan that still holds, no analysis, or one of that file alone. */
export class FileChecker {
  /** Made from one snapshot: the project's plan, or those of single files by their paths. */
  private whole: Planned | undefined;
  private readonly alone = new Map<string, Planned>();
  /** The snapshot for which those plans were last seen to hold. */
  private verified: Snapshot | undefined;

  constructor(
    private readonly planner: Planner,
    private readonly root: string,
  ) {}

  check(snapshot: Snapshot, path: string): FileCheck {
    const plan = this.planFor(snapshot, path)?.plan;
    const file = relativePosix(this.root, path);
    return {
      diagnostics: plan?.files[file]?.diagnostics ?? [],
      closures: plan?.closures.filter((closure) => closure.file === file) ?? [],
    };
  }

  private planFor(snapshot: Snapshot, path: string): Planned | undefined {
    const last = this.whole ?? [...this.alone.values()].at(-1);
    if (last && snapshot !== this.verified && !this.planner.holds(last, snapshot)) {
      if (this.isHarmlessEdit(last, snapshot, path)) return undefined;
      this.whole = undefined;
      this.alone.clear();
    }
    this.verified = snapshot;
    const known = this.whole ?? this.alone.get(path);
    if (known) return known;

    const planned = this.planner.plan(snapshot, undefined, this.alone.size < MAX_FILES_ALONE ? path : undefined);
    if (planned.plan.operatorNames) this.alone.set(path, planned);
    else this.whole = planned;
    return planned;
  }

  /** Whether this file is all that has changed, and has nothing to report. */
  private isHarmlessEdit(last: Planned, snapshot: Snapshot, path: string): boolean {
    const { operatorNames } = last.plan;
    const before = last.snapshot.texts.get(path);
    const text = snapshot.texts.get(path);
    if (!operatorNames || before === undefined || text === undefined) return false;
    if (!holdsNoOperator(text, before, operatorNames)) return false;
    // Node's declarations are most of the files to look at, and can declare no operator.
    const versions = Object.fromEntries(Object.entries(last.versions).filter(([file]) => !isPlatformFile(file)));
    return this.planner.holds({ ...last, versions }, { ...snapshot, texts: new Map(snapshot.texts).set(path, before) });
  }
}
