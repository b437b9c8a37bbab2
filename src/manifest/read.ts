import { readText } from '../files/read-text';
import { MANIFEST_VERSION } from './build';
import type { Manifest } from './types';

/** A `typeof` result, a list of one shape, or an object's shapes. */
type Shape = 'string' | 'number' | [Shape] | { [key: string]: Shape };

/** What a comparison reads. The schema states the rest. */
const COMPARED: Shape = {
  version: 'number',
  closures: [
    {
      id: 'string',
      file: 'string',
      operator: 'string',
      hash: 'string',
      captures: [{ path: 'string', kind: 'string', type: 'string', verdict: 'string', via: ['string'] }],
    },
  ],
};

const REWRITE = 'Run "enclose-ts check" to write it, and commit it.';

/** Opens a stored manifest, or says why it cannot and what to do. */
export function readManifest(path: string): Manifest {
  const stored = parse(path, read(path));
  const { version } = Object(stored) as { version?: unknown };
  if (typeof version === 'number' && version > MANIFEST_VERSION) {
    throw new Error(
      `The manifest ${path} has version ${version}, and this enclose-ts reads version ${MANIFEST_VERSION}. ` +
        'Upgrade enclose-ts to the release that wrote it.',
    );
  }
  const fault = findFault(stored, COMPARED, 'manifest');
  if (fault) throw damaged(path, fault);
  if (version !== MANIFEST_VERSION) throw damaged(path, `there is no version ${version}`);
  return stored as Manifest;
}

function read(path: string): string {
  try {
    return readText(path);
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    if (code === 'ENOENT') throw new Error(`There is no manifest at ${path}. ${REWRITE}`, { cause });
    throw new Error(`The manifest ${path} cannot be read: ${message}`, { cause });
  }
}

function parse(path: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const conflicted = /^<{7} /m.test(text);
    throw damaged(path, conflicted ? 'it holds a merge conflict' : `it is not JSON (${(error as Error).message})`);
  }
}

function findFault(value: unknown, shape: Shape, at: string): string | undefined {
  if (typeof shape === 'string') return typeof value === shape ? undefined : `${at} is not a ${shape}`;
  if (Array.isArray(shape)) {
    if (!Array.isArray(value)) return `${at} is not a list`;
    return value.map((item, index) => findFault(item, shape[0], `${at}[${index}]`)).find(Boolean);
  }
  if (typeof value !== 'object' || value === null) return `${at} is not an object`;
  return Object.entries(shape)
    .map(([key, member]) => findFault(Reflect.get(value, key), member, `${at}.${key}`))
    .find(Boolean);
}

const damaged = (path: string, reason: string): Error =>
  new Error(`The manifest ${path} is damaged: ${reason}. ${REWRITE}`);
