import { parsePhoneNumberWithError } from 'libphonenumber-js';
import { remote } from '../remote';

const office = parsePhoneNumberWithError('020 7946 0958', 'GB');

export const main = () => remote(() => [office.formatInternational(), office.isValid()]);
