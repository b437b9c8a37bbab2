import pino from 'pino';
import { remote } from '../remote';

const log = pino({ level: 'warn' }).child({ job: 'survey' });

export const main = () =>
  remote(() => {
    log.info('unseen');
    return [log.level, log.bindings().job];
  });
