import { mkdirSync, readFileSync } from 'node:fs';
import { basename, dirname, extname } from 'node:path';
import { removeAbandonedDrafts, replaceFile } from '../files/replace-file';
import { SetupError } from '../files/setup-error';
import { formatManifest } from './format';
import type { Manifest } from './types';

/**
 * Replaces the file in one step, so that no reader sees half of it. An equal file is not touched: watchers stay quiet.
 * `known` is what the file holds, if the caller is sure of that. Gives what it holds afterwards.
 */
export function writeManifest(path: string, manifest: Manifest, known?: string): string {
  const text = formatManifest(manifest);
  removeAbandonedDrafts(path);
  const existing = known ?? readExisting(path);
  if (existing === text) return text;
  if (existing && !known && isAnotherFile(path, existing)) {
    throw unwritable(path, 'the file holds something else, which would be lost');
  }
  try {
    mkdirSync(dirname(path), { recursive: true });
    replaceFile(path, text, { durable: true });
  } catch (cause) {
    throw unwritable(path, (cause as Error).message, { cause });
  }
  return text;
}

export function readExisting(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}

/** Tells `"manifest": "package.json"` from a damaged manifest, which is simply replaced. */
function isAnotherFile(path: string, text: string): boolean {
  if (basename(path) === 'enclose.manifest.json' || /"closures"\s*:\s*\[\s*[{\]]/.test(text)) return false;
  if (extname(path) !== '.json') return true;
  const { parse } = require('jsonc-parser') as typeof import('jsonc-parser');
  return Object.keys(Object(parse(text))).some((key) => key !== 'version' && key !== 'closures');
}

function unwritable(path: string, reason: string, options?: ErrorOptions): Error {
  const fix = 'Set the "manifest" option to another path, or to false.';
  return new SetupError(`cannot write the manifest ${path}: ${reason}.\n${fix}`, options);
}
