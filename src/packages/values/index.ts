import { BIG_JS } from './big-js';
import { BIGNUMBER_JS } from './bignumber-js';
import { BSON } from './bson';
import { DAYJS } from './dayjs';
import { DEBUG } from './debug';
import { DECIMAL_JS } from './decimal-js';
import { IMMUTABLE } from './immutable';
import { INTL } from './intl';
import { LUXON } from './luxon';
import { MOMENT } from './moment';
import { NEST } from './nest';
import { PINO } from './pino';
import { KEY_OBJECTS, WEB_OBJECTS } from './platform';
import { TEMPORAL } from './temporal';
import type { PackageValues } from './types';
import { WINSTON } from './winston';
import { ZOD_ERRORS } from './zod';

/** Our codecs, then the loggers. The build reads their types, and `pack` the rest. */
export const PACKAGE_VALUES: readonly PackageValues[] = [
  ...[DECIMAL_JS, BIG_JS, BIGNUMBER_JS, DAYJS, LUXON, MOMENT, IMMUTABLE, TEMPORAL, BSON, ZOD_ERRORS],
  ...[INTL, WEB_OBJECTS, KEY_OBJECTS],
  ...[PINO, WINSTON, DEBUG, NEST],
];
