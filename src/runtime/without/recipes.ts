import type { Way } from '../graph/walk';
import { missing } from './missing';

export const byRecipe: Way = () => undefined;

const fail = missing('values that packages make');
export const buildRecipe = fail;
export const recipeMarks = { callee: fail, method: fail, part: fail, parts: fail, touched: fail };
