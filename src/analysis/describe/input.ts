import type { Printer } from '../code';
import type { Contain } from '../locations/contain';
import type { Lookups } from '../lookups';
import type { Facts } from './reach/reach';

export interface DescribeInput extends Omit<Facts, 'trails' | 'madeBy' | 'pageImports'> {
  lookups: Lookups;
  contain: Contain;
  printer: Printer;
}
