import proj4 from 'proj4';
import { remote } from '../remote';
const toMercator = proj4('EPSG:4326', 'EPSG:3857');
export const main = () => remote(() => toMercator.forward([10, 50]));
