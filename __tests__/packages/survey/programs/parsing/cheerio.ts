import * as cheerio from 'cheerio';
import { remote } from '../remote';
const $ = cheerio.load('<ul><li>a</li><li>b</li></ul>');
$('li').first().addClass('top');
export const main = () => remote(() => [$('li').length, $('.top').text()]);
