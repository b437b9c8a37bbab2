import type { Way } from '../graph/walk';
import { missing } from './missing';

export const byRecipe: Way = () => undefined;

const fail = missing('values that packages make');
export { fail as buildRecipe, fail as callee, fail as method, fail as part, fail as parts, fail as touched };
