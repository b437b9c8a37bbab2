import { resolve } from 'node:path';
import { digest } from '../files/digest';
import { Disk } from '../files/disk';
import { isDeclaration, isRewritten, isScript } from '../files/kinds';
import { isInstalled, realPath, relativePosix } from '../files/paths';
import { withoutByteOrderMark } from '../files/read-text';
import type { AnalysisInput, FilePlan, Options, Plan } from '../plan/types';
import { buildId, OWN_PACKAGE_FILE } from './environment';
import { FileChecker, type FileCheck } from './file-checker';
import { Freshness } from './freshness';
import { ManifestKeeper } from './manifest-keeper';
import type { ResolvedOptions } from './options/load';
import { Planner, type Planned } from './planner';
import type { Project } from './project';
import { scan } from './scan';
import { shiftRewrite } from './shift';
import { sameSnapshot, Workspace, type Snapshots } from './sources/workspace';

type View = keyof Snapshots;
type CurrentPlan = Planned & { fingerprint?: string; watchedFiles?: string[] };

/** Up to this many files, a look at the disk costs less than ESLint's own work on one file. */
const SMALL_PROJECT = 100;

export class LiveProject implements Project {
  private readonly disk: Disk;
  private readonly workspace: Workspace;
  private readonly planner: Planner;
  private readonly checker: FileChecker;
  private readonly freshness = new Freshness();
  private readonly manifest = new ManifestKeeper();
  private readonly plans: Partial<Record<View, CurrentPlan>> = {};
  private snapshots!: Snapshots;
  private invalid = false;

  constructor(
    readonly root: string,
    inline: Options,
  ) {
    this.disk = new Disk(root);
    this.workspace = new Workspace(this.disk, root, inline);
    this.planner = new Planner(this.disk, root);
    this.checker = new FileChecker(this.planner, root);
    this.freshness.check(() => {
      this.snapshots = this.workspace.snapshots();
      return { changed: false, files: this.disk.filesSeen };
    });
  }

  get options(): ResolvedOptions {
    return this.snapshots.own.options;
  }

  get manifestPath(): string | undefined {
    const { manifest } = this.options;
    return manifest === false ? undefined : resolve(this.root, manifest);
  }

  planFile(givenPath: string, givenText: string): FilePlan {
    const path = this.sourcePath(givenPath, givenText);
    if (path === undefined) return { diagnostics: [] };
    const text = withoutByteOrderMark(givenText);
    const { plan } = this.answer(path, () => {
      this.takeIn(path, text);
      this.writeManifest();
      return this.sharedPlan('all');
    });
    const { rewrite, diagnostics } = plan.files[relativePosix(this.root, path)] ?? { diagnostics: [] };
    if (!rewrite) return { diagnostics };
    return { rewrite: text === givenText ? rewrite : shiftRewrite(rewrite, 1), diagnostics };
  }

  checkFile(givenPath: string, givenText: string): FileCheck {
    const path = this.sourcePath(givenPath, givenText);
    if (path === undefined) return { diagnostics: [], closures: [] };
    const text = withoutByteOrderMark(givenText);
    const { texts } = this.snapshots.all;
    if (this.invalid || texts.get(path) !== text || texts.size <= SMALL_PROJECT || this.freshness.isCheckDue(path)) {
      this.lookAgain({ path, text });
    }
    const check = this.checker.check(this.snapshots.all, path);
    this.freshness.answered(path);
    return check;
  }

  plan({ onProgress }: Pick<AnalysisInput, 'onProgress'> = {}): Plan {
    this.invalidate();
    return this.answer(undefined, () => this.planOf('own', onProgress).plan);
  }

  analysedSources(): Map<string, string> {
    const { analysis, snapshot, plan } = this.answer(undefined, () => this.planOf('own'));
    const paths = analysis ? [...snapshot.texts.keys(), ...plan.dependencies.map((path) => resolve(path))] : [];
    const sources = paths.filter((path) => isScript(path) && !isDeclaration(path) && !isInstalled(this.root, path));
    return new Map(sources.map((path) => [path, this.workspace.textOf(path) ?? '']));
  }

  updateManifest(): void {
    this.answer(undefined, () => this.writeManifest());
  }

  fingerprint(): string {
    const current = this.answer(undefined, () => this.sharedPlan('all'));
    if (!current.analysis) return 'no operators';
    return (current.fingerprint ??= digest(buildId() + JSON.stringify(current.plan.files)));
  }

  watchedFiles(): string[] {
    const current = this.answer(undefined, () => this.sharedPlan('all'));
    if (!current.watchedFiles) {
      const { texts, configFiles } = current.snapshot;
      const files = new Set([...texts.keys(), ...configFiles, ...current.plan.dependencies]);
      const editable = (path: string): boolean =>
        path !== this.manifestPath && !isInstalled(this.root, path) && this.disk.has(path);
      current.watchedFiles = [...new Set([...files].filter(editable)).add(OWN_PACKAGE_FILE)];
    }
    return current.watchedFiles;
  }

  invalidate(): void {
    this.invalid = true;
  }

  /** The real path of a file that is ours to analyse. */
  private sourcePath(given: string, text: string): string | undefined {
    const path = this.snapshots.all.texts.has(given) ? given : realPath(resolve(this.root, given));
    return isInstalled(this.root, path) || !isScript(path) || isDeclaration(path) || isRewritten(text)
      ? undefined
      : path;
  }

  private answer<T>(file: string | undefined, compute: () => T): T {
    if (this.invalid || this.freshness.isCheckDue(file)) this.lookAgain();
    const result = compute();
    this.freshness.answered(file);
    return result;
  }

  /** `edited` is an editor's text, which counts over the disk's. */
  private lookAgain(edited?: { path: string; text: string }): void {
    this.freshness.check(() => {
      this.disk.lookAgain();
      if (edited) this.workspace.hand(edited.path, edited.text);
      let changed = this.takeSnapshots();
      if (edited && !this.snapshots.all.texts.has(edited.path)) {
        this.workspace.admit(edited.path);
        changed = this.takeSnapshots() || changed;
      }
      return { changed, files: this.disk.filesSeen };
    });
  }

  /** Drops the plans that no longer hold, and returns whether anything had changed. */
  private takeSnapshots(): boolean {
    // Broken configuration throws, and must do so for every request until it is mended.
    this.invalid = true;
    const before = this.snapshots;
    this.snapshots = this.workspace.snapshots();
    this.invalid = false;

    const stale = (['own', 'all'] as const).filter((view) => {
      const planned = this.plans[view];
      return planned && !this.planner.holds(planned, this.snapshots[view]);
    });
    for (const view of stale) delete this.plans[view];
    return stale.length > 0 || !sameSnapshot(before.all, this.snapshots.all);
  }

  /** Sees to it that the plan is made from this text. */
  private takeIn(path: string, text: string): void {
    if (this.isPlannedFrom(path, text)) return;
    if (this.isHarmlessVariant(path, text)) return this.workspace.hand(path, text);
    this.lookAgain();
    if (this.isPlannedFrom(path, text)) return;
    this.workspace.hand(path, text);
    if (!this.snapshots.all.texts.has(path)) this.workspace.admit(path);
    this.takeSnapshots();
  }

  private isPlannedFrom(path: string, text: string): boolean {
    const { texts } = this.snapshots.all;
    if (texts.has(path)) return texts.get(path) === text;
    // A file outside the snapshot is planned all the same if a source imports it.
    return this.disk.read(path) === text && Object.hasOwn(this.planOf('all').versions, path);
  }

  /** Behind another compiler every file differs from the disk. While nothing is shipped, that must not cost a new scan of all. */
  private isHarmlessVariant(path: string, text: string): boolean {
    const { all } = this.snapshots;
    if (!all.texts.has(path) || !this.disk.isCurrent(path) || this.planOf('all').analysis) return false;
    return !scan(this.disk, this.root, all, new Map([[path, text]])).mayHaveOperators;
  }

  private planOf(wanted: View, onProgress?: AnalysisInput['onProgress']): CurrentPlan {
    const view = this.snapshots.all === this.snapshots.own ? 'own' : wanted;
    return (this.plans[view] ??= this.planner.plan(this.snapshots[view], onProgress));
  }

  private sharedPlan(view: View): CurrentPlan {
    const planned = this.planOf(view);
    this.planner.share(planned);
    return planned;
  }

  private writeManifest(): void {
    const path = this.manifestPath;
    if (path) this.manifest.keep(path, this.sharedPlan('own').plan);
  }
}
