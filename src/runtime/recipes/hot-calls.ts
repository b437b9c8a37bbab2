// A loop that calls a value whose uses are no longer recorded, as one that fills a cache does, is spared the look-ups.

const MAX_SITES = 8;

/** The first such value of this turn. It is let go when the turn ends, so that it can be collected. */
const hot: { receiver?: object; sites: string[]; isHeld: boolean } = { receiver: undefined, sites: [], isHeld: false };

export function isUnrecorded(receiver: unknown, site: string): boolean {
  if (receiver !== hot.receiver) return false;
  const { sites } = hot;
  for (let index = 0; index < sites.length; index++) if (sites[index] === site) return true;
  return false;
}

/** Call this when a site may have to record again. */
export function forgetUnrecorded(): void {
  if (hot.receiver === undefined) return;
  hot.receiver = undefined;
  hot.sites = [];
}

async function releaseAfterTurn(): Promise<void> {
  hot.isHeld = true;
  await undefined;
  hot.isHeld = false;
  forgetUnrecorded();
}

/** A turn that makes only a few calls is not worth the release, so one call in this many is noted. */
const SAMPLE = 61;
let calls = 0;

export function noteUnrecorded(receiver: object, site: string): undefined {
  if (++calls < SAMPLE) return;
  calls = 0;
  if (receiver !== (hot.receiver ??= receiver)) return;
  if (hot.sites.length < MAX_SITES && !hot.sites.includes(site)) hot.sites.push(site);
  if (!hot.isHeld) void releaseAfterTurn();
}
