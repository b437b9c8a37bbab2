/** However busy the host, a check is due once this many times its cost has passed. */
const WORK_PER_CHECK = 100;
/** A host that has been silent for this long is starting another build. */
const IDLE_MS = 500;

/** How long checks may go on finding nothing, by how strongly a request suggests that a new build has begun. */
const PATIENCE_MS = { firstRequest: 10, askedInEarlierBuild: 100, askedSinceLastCheck: 2000 };

/** Decides when to look at the disk again. Hosts do not say where a build ends, and a look per file would be quadratic. */
export class Freshness {
  private checks = 0;
  private checkedAt = -Infinity;
  private cost = 0;
  private wasted = 0;
  private answeredAt = -Infinity;
  private readonly askedAtCheck = new Map<string, number>();

  constructor(private readonly now: () => number = () => performance.now()) {}

  isCheckDue(file?: string): boolean {
    const now = this.now();
    if (now - this.answeredAt > IDLE_MS) this.wasted = 0;
    return this.wasted < this.patienceFor(file) || now - this.checkedAt > WORK_PER_CHECK * this.cost;
  }

  /** Runs a check, which returns whether anything had changed. */
  check(look: () => boolean): void {
    const start = this.now();
    const changed = look();
    this.checks += 1;
    this.checkedAt = this.now();
    this.cost = this.checkedAt - start;
    this.wasted = changed ? 0 : this.wasted + this.cost;
  }

  answered(file?: string): void {
    this.answeredAt = this.now();
    if (file !== undefined) this.askedAtCheck.set(file, this.checks);
  }

  private patienceFor(file: string | undefined): number {
    const asked = file === undefined ? undefined : this.askedAtCheck.get(file);
    if (asked === undefined) return PATIENCE_MS.firstRequest;
    return asked === this.checks ? PATIENCE_MS.askedSinceLastCheck : PATIENCE_MS.askedInEarlierBuild;
  }
}
