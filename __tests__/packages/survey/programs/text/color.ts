import Color from 'color';
import { remote } from '../remote';
const brand = Color('#7743ce').lighten(0.2);
export const main = () => remote(() => brand.darken(0.5).hex());
