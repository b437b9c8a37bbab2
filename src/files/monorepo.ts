// The packages of a monorepo, and which of them use which.
import { join } from 'node:path';
import { isRecord } from './is-record';
import { ancestors } from './paths';
import { entriesOf } from './walk';

type ReadFile = (path: string) => string | undefined;

export interface Member {
  folder: string;
  name: unknown;
  dependencies: string[];
}

const DEPENDENCY_KEYS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];
/** Enough for `libs/shop/billing/api`. */
const MAX_DEPTH = 4;

function readPackage(read: ReadFile, folder: string): Record<string, unknown> | undefined {
  try {
    const json: unknown = JSON.parse(read(join(folder, 'package.json')) ?? '');
    return isRecord(json) ? json : undefined;
  } catch {
    return undefined;
  }
}

export function memberAt(read: ReadFile, folder: string): Member | undefined {
  const json = readPackage(read, folder);
  const dependencies = DEPENDENCY_KEYS.flatMap((key) => (isRecord(json?.[key]) ? Object.keys(json[key]) : []));
  return json && { folder, name: json.name, dependencies };
}

/** The nearest folder, this one or one above it, that declares workspaces. An installed package is in no monorepo. */
export function monorepoAround(read: ReadFile, folder: string): string | undefined {
  return ancestors(folder)
    .filter((above) => !folder.slice(above.length).includes('node_modules'))
    .find((above) => readPackage(read, above)?.workspaces || read(join(above, 'pnpm-workspace.yaml')) !== undefined);
}

/** Each package manager has patterns of its own for these. A package too many only costs time, so none is read. */
export function membersUnder(read: ReadFile, folder: string, depth = MAX_DEPTH): Member[] {
  return entriesOf(folder).flatMap((entry) => {
    if (!entry.isDirectory() || entry.name.startsWith('.') || entry.name === 'node_modules') return [];
    const inner = join(folder, entry.name);
    return memberAt(read, inner) ?? (depth > 1 ? membersUnder(read, inner, depth - 1) : []);
  });
}

/** The members that depend on the package around a folder, directly or through others. */
export function dependentsOf(folder: string, members: Member[]): Member[] {
  const home = members.find((member) => ancestors(folder).includes(member.folder));
  const found = new Set(home && [home]);
  for (const { name } of found) {
    for (const member of members) if (member.dependencies.includes(name as string)) found.add(member);
  }
  return [...found].slice(1);
}
