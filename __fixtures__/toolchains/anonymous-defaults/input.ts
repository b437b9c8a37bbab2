import { remote } from '../../support/remote';
import Box from './box';
import next from './next';
import twice from './twice';

export const main = () => remote(() => twice(next(new Box().value)));
