/** However busy the host, a check is due once this many times its cost has passed. */
const WORK_PER_CHECK = 100;
/** A host that has been silent for this long is starting another build. */
const IDLE_MS = 500;

/** How many files may be looked at in vain, by how strongly a request suggests that a new build has begun. */
const PATIENCE = { firstRequest: 200, askedInEarlierBuild: 5000, askedSinceLastCheck: 100_000 };

interface Look {
  changed: boolean;
  files: number;
}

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

  check(look: () => Look): void {
    const start = this.now();
    const { changed, files } = look();
    this.checks += 1;
    this.checkedAt = this.answeredAt = this.now();
    this.cost = this.checkedAt - start;
    this.wasted = changed ? 0 : this.wasted + files;
  }

  answered(file?: string): void {
    this.answeredAt = this.now();
    if (file !== undefined) this.askedAtCheck.set(file, this.checks);
  }

  private patienceFor(file: string | undefined): number {
    const asked = file === undefined ? undefined : this.askedAtCheck.get(file);
    if (asked === undefined) return PATIENCE.firstRequest;
    return asked === this.checks ? PATIENCE.askedSinceLastCheck : PATIENCE.askedInEarlierBuild;
  }
}
