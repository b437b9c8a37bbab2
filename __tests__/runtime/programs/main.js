import { cases } from './cases';
import './classes';
import './narrowing';
import './state';

require('../harness').report(cases);
