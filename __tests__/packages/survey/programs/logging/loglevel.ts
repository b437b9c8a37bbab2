import loglevel from 'loglevel';
import { remote } from '../remote';

const log = loglevel.getLogger('survey');
log.setLevel('error');

export const main = () =>
  remote(() => {
    log.warn('unseen');
    return log.getLevel();
  });
