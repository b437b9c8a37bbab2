import type { Way } from '../../graph/passages';

export const byPlainInstance: Way = () => undefined;
