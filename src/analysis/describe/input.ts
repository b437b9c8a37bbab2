import type { Printer } from '../code';
import type { Contain } from '../locations/contain';
import type { Facts } from './reach/reach';

export interface DescribeInput extends Omit<Facts, 'trails' | 'madeBy' | 'pageImports'> {
  contain: Contain;
  printer: Printer;
}
