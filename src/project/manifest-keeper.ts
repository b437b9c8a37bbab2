import { stampOf } from '../files/disk';
import { toManifest } from '../manifest/build';
import { readExisting, writeManifest } from '../manifest/write';
import type { Plan } from '../plan/types';

/** Keeps the manifest on disk true to the plan, at the cost of one `stat` while it is. */
export class ManifestKeeper {
  private written: { path: string; plan: Plan; stamp: string; text?: string; rival?: string } | undefined;

  keep(path: string, plan: Plan): void {
    const last = this.written?.path === path && this.written.plan === plan ? this.written : undefined;
    const isAsWritten = this.written?.path === path && this.written.stamp === stampOf(path);
    if (last && isAsWritten) return;
    // Two watchers with different options would wake each other for ever, so the same text is overruled only once.
    const rival = last && readExisting(path);
    const known = isAsWritten ? this.written!.text : undefined;
    const text = !rival || rival !== last.rival ? writeManifest(path, toManifest(plan), known) : undefined;
    this.written = { path, plan, stamp: stampOf(path), text, rival };
  }
}
