import { send } from './engine';

export const run = (password: string) => send(() => password.length);
