import { send } from './engine';

export const run = (anything: any) => send(() => anything);
