import { INTL } from '../../packages/values/intl';
import { WEB_OBJECTS } from '../../packages/values/platform';
import { TEMPORAL } from '../../packages/values/temporal';
import type { PackageValues } from '../../packages/values/types';

/** The platform's own. */
export const PACKAGE_VALUES: readonly PackageValues[] = [TEMPORAL, INTL, WEB_OBJECTS];
