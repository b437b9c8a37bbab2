import { closeSync, fchmodSync, fsyncSync, openSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { realPath } from './paths';
import { entriesOf } from './walk';

const DRAFT = /^\..*\.[\da-f]{16}\.enclose-draft$/;
/** No write takes this long. */
const ABANDONED_AFTER_MS = 60_000;

/**
 * Replaces a file in one step, or throws and leaves it as it was. `durable` makes that hold through a power cut too.
 * write-file-atomic will not do: it takes a short write, as on a full disk, for a whole one.
 */
export function replaceFile(path: string, text: string | Uint8Array, { durable = false } = {}): void {
  const { randomBytes } = require('node:crypto') as typeof import('node:crypto');
  const target = realPath(path);
  // Not by process id, which builds in containers share.
  const draft = join(dirname(target), `.${basename(target)}.${randomBytes(8).toString('hex')}.enclose-draft`);
  const descriptor = openSync(draft, 'wx');
  try {
    try {
      writeFileSync(descriptor, text);
      keepMode(descriptor, target);
      if (durable) fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

function keepMode(descriptor: number, target: string): void {
  try {
    fchmodSync(descriptor, statSync(target).mode);
  } catch {
    // The file is new, or its file system has no modes.
  }
}

/** Clears away what killed builds have left beside a file. */
export function removeAbandonedDrafts(path: string): void {
  const folder = dirname(realPath(path));
  for (const { name } of entriesOf(folder).filter((entry) => DRAFT.test(entry.name))) {
    try {
      if (Date.now() - statSync(join(folder, name)).mtimeMs > ABANDONED_AFTER_MS) rmSync(join(folder, name));
    } catch {
      // Another build was quicker, or the folder is read-only.
    }
  }
}
