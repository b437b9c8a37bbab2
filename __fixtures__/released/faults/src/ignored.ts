import { send } from './engine';

export const run = (password: string) =>
  // enclose-ignore secret-capture
  send(() => password.length);
