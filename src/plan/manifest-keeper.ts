import { toManifest } from '../manifest/build';
import { writeManifest } from '../manifest/write';
import { stampOf } from './disk';
import type { Plan } from './types';

/** Keeps the manifest on disk true to the plan, at the cost of one `stat` while it is. */
export class ManifestKeeper {
  private written: { path: string; plan: Plan; stamp: string } | undefined;

  keep(path: string, plan: Plan): void {
    const { written } = this;
    if (written?.path === path && written.plan === plan && written.stamp === stampOf(path)) return;
    writeManifest(path, toManifest(plan));
    this.written = { path, plan, stamp: stampOf(path) };
  }
}
