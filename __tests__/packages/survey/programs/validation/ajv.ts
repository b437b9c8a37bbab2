import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { remote } from '../remote';

const ajv = new Ajv({ allErrors: true });
addFormats(ajv);
const isContact = ajv.compile({
  type: 'object',
  properties: { email: { type: 'string', format: 'email' } },
  required: ['email'],
});
isContact({});

export const main = () =>
  remote(() => [isContact({ email: 'a@example.com' }), isContact({ email: 'no' }), ajv.errorsText(isContact.errors)]);
