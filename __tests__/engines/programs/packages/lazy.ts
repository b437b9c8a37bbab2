import { startCase } from 'lodash-es';

export const title = (text: string): string => startCase(text);
