import createDebug from 'debug';
import { remote } from '../remote';

const debug = createDebug('survey:job');

export const main = () =>
  remote(() => {
    debug('unseen');
    return [debug.namespace, !!debug.enabled];
  });
