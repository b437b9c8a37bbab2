import { FilterXSS } from 'xss';
import { remote } from '../remote';

const filter = new FilterXSS({ whiteList: { b: [] }, stripIgnoreTag: true });

export const main = () => remote(() => filter.process('<b onclick="x">bold</b><i>plain</i>'));
