import { XMLParser } from 'fast-xml-parser';
import { remote } from '../remote';

const parser = new XMLParser({ ignoreAttributes: false, isArray: (name) => name === 'item' });
parser.parse('<warm/>');

export const main = () => remote(() => parser.parse('<list id="1"><item>2</item></list>'));
