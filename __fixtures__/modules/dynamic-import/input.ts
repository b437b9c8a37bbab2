import { remote } from '../../support/remote';

export const main = () => remote(async () => (await import('node:path')).sep);
