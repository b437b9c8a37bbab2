import { Folder } from './folder';
import type { Step } from './step';
import type { Toolchain } from './titles';
import { babel } from './toolchains/babel';
import { esbuild, rollup, vite, webpack } from './toolchains/bundlers';
import { node } from './toolchains/node';
import { tsPatch } from './toolchains/ts-patch';

/** Each gives no steps if the project does not use it, unless it is chosen. */
const TOOLCHAINS: Record<Toolchain, (folder: Folder, isChosen: boolean) => Step[]> = {
  babel,
  vite,
  rollup,
  webpack,
  esbuild,
  'ts-patch': tsPatch,
  node,
};

export interface Setup {
  toolchain: Toolchain;
  steps: Step[];
}

/** What each of the project's toolchains needs. Tests and the real build often have one each. */
export function survey(root: string, chosen?: Toolchain): Setup[] {
  const folder = new Folder(root);
  const setupOf = (toolchain: Toolchain, isChosen: boolean): Setup => ({
    toolchain,
    steps: TOOLCHAINS[toolchain](folder, isChosen),
  });
  if (chosen) return [setupOf(chosen, true)];
  const names = Object.keys(TOOLCHAINS) as Toolchain[];
  const found = names.map((name) => setupOf(name, false)).filter(({ steps }) => steps.length > 0);
  if (found.length > 0) return found;
  const compiled = folder.dependsOn('typescript') ? setupOf('ts-patch', true) : undefined;
  return [compiled?.steps.some(({ file }) => file) ? compiled : setupOf('node', true)];
}
