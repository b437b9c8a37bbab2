// The ways in which a value that a package made can travel. The first that applies is used.
import type { Way } from '../graph/walk';
import { byRecipe } from '../recipes/way';
import { byDeclaredCodec } from '../package-values/declared-codec';
import { byFailedParse } from '../package-values/failed-parse';
import { byOurCodec } from '../package-values/our-codecs';
import { byPlainInstance } from '../package-values/plain-instance';
import { byWebValue } from '../package-values/web-values';

export const WAYS: readonly Way[] = [byDeclaredCodec, byWebValue, byOurCodec, byFailedParse, byRecipe, byPlainInstance];
