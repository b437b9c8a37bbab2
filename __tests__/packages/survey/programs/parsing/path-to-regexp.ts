import { compile, match } from 'path-to-regexp';
import { remote } from '../remote';

const route = match('/users/:id');
const link = compile('/people/:id');

export const main = () =>
  remote(() => {
    const found = route('/users/7');
    return found && link(found.params);
  });
