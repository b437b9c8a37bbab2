import tinycolor from 'tinycolor2';
import { remote } from '../remote';
const brand = tinycolor('red');
brand.setAlpha(0.5);
export const main = () => remote(() => brand.toRgbString());
