import { Validator } from 'jsonschema';
import { remote } from '../remote';

const validator = new Validator();
validator.addSchema({ id: '/Zip', type: 'string', pattern: '^\\d{5}$' }, '/Zip');

export const main = () =>
  remote(() =>
    ['12345', 'x'].map((zip) => validator.validate({ zip }, { properties: { zip: { $ref: '/Zip' } } }).valid),
  );
