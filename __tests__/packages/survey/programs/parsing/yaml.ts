import { parseDocument } from 'yaml';
import { remote } from '../remote';

const config = parseDocument('# Settings\nport: 80\nhosts: [a, b]\n');
config.set('port', 8080);

export const main = () => remote(() => [config.get('port'), config.toString()]);
