// The ways in which a value that a package made can travel. The first that applies is used.
import type { Way } from '../graph/passages';
import { byDeclaredCodec } from './declared-codec';

export const WAYS: readonly Way[] = [
  byDeclaredCodec,
  // A codec of ours and a logger go here.

  // A recipe goes here.

  // A plain instance goes here.
];
