import winston from 'winston';
import { remote } from '../remote';

const log = winston.createLogger({ level: 'warn', transports: [new winston.transports.Console()] });

export const main = () =>
  remote(() => {
    log.info('unseen');
    return [log.level, log.isLevelEnabled('error')];
  });
