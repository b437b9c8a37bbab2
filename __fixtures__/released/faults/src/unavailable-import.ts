import { readFileSync } from 'node:fs';
import { inPage } from './engine';

inPage(() => readFileSync('a', 'utf8'));
