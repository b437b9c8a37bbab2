// A site is a place in the project that sets up something which shipped code uses.
import type ts from 'typescript';
import type { ManifestSetup } from '../../manifest/types';
import type { SetupSite } from '../../runtime/format/setup-site';
import type { Unit } from '../syntax/nodes';
import type { UseFinder } from './in-use';
import type { Load } from './loads';
import type { Start } from './start';

export interface Site {
  /** The whole statement or decorator. */
  node: ts.Node;
  /** As the user wrote it: `Decimal.set`. */
  label: string;
  kind: ManifestSetup['kind'];
  /** A package or a global. The built-ins have none. */
  subject?: string;
  /** Which closures need it: those that use one of these packages or this global. With neither, all do. */
  users: string[];
  global?: string | true;
  /** Or those that ship this class. */
  decorates?: ts.ClassLikeDeclaration;
  /** The expressions whose values travel. */
  values: readonly ts.Expression[];
  /** Why it is not repeated. */
  doubt?: { reason: string; call?: string };
  /** How it is recorded. */
  mark?: Pick<SetupSite, 'kind' | 'moves' | 'guessed'> &
    ({ start: Start; isBare?: true; givesTarget?: boolean } | { load: Load; host?: string });
  /** It is recorded in case it is needed, and listed for no closure. */
  isUnlisted?: true;
  /** The user has turned off the warning that it stays on the sender. */
  isQuiet?: boolean;
}

export interface Setup {
  sites: Site[];
  /** The classes whose decorators are watched. */
  classes: Set<ts.ClassLikeDeclaration>;
  /** The project's functions that are handed to a call which the general rule repeats. */
  callbacks: Set<Unit>;
  /** What a function that travels has in use, as far as the sites needed to know. */
  finder: UseFinder;
  askedTypes: boolean;
  /** Whether the project has anything that some closure could make a site of. */
  hasCandidates: boolean;
}

/** `Decimal.set`, and `i18next.use().init` for a chain. */
export function labelOf(callee: ts.Node): string {
  let text = callee.getText().replace(/\s+/g, ' ');
  text = text.replace(/\(([\w$.]+) as [^()]*(?:\([^()]*\)[^()]*)*\)/g, '$1');
  // Arguments may hold secrets, and the label goes into the manifest.
  for (let before = ''; before !== text;) [before, text] = [text, text.replace(/\([^()]*\)/g, '\0')];
  return text
    .replaceAll('\0', '()')
    .replace(/ ?\. ?/g, '.')
    .slice(0, 80);
}
