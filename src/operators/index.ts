// The built-in operator descriptions: data in the format of the `operators` option, always on.
import type { OperatorDescription } from '../plan/types';
import { BEAM } from './beam';
import { PLAYWRIGHT, PUPPETEER } from './browsers';

// workerpool 9 and later declare `Pool`; @types/workerpool calls it `WorkerPool`. Arguments and results are not
// checked, since workerpool can share and transfer what `pack` cannot.
const WORKERPOOL = ['Pool.exec', 'WorkerPool.exec'].map((name): OperatorDescription => ({
  module: 'workerpool',
  name,
  closures: [0],
  as: 'source',
}));

export const ENGINE_OPERATORS: OperatorDescription[] = [...BEAM, ...PLAYWRIGHT, ...PUPPETEER, ...WORKERPOOL];

/** A project that imports one of these, or a path inside one, may have operators. */
export const ENGINE_PACKAGES: string[] = [
  '@playwright/test',
  'apache-beam',
  'playwright',
  'playwright-chromium',
  'playwright-core',
  'playwright-extra',
  'playwright-firefox',
  'playwright-webkit',
  'puppeteer',
  'puppeteer-core',
  'puppeteer-extra',
  'workerpool',
];
