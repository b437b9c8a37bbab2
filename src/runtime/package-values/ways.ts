// The ways in which a value that a package made can travel. The first that applies is used.
import type { Way } from '../graph/passages';
import { byRecipe } from '../recipes/way';
import { byDeclaredCodec } from './declared-codec';
import { byFailedParse } from './failed-parse';
import { byOurCodec } from './our-codecs';
import { byPlainInstance } from './plain-instance';
import { byWebValue } from './web-values';

export const WAYS: readonly Way[] = [byDeclaredCodec, byWebValue, byOurCodec, byFailedParse, byRecipe, byPlainInstance];
