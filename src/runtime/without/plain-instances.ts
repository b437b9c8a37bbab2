import type { Way } from '../graph/walk';

export const byPlainInstance: Way = () => undefined;

export const byFailedParse: Way = () => undefined;
