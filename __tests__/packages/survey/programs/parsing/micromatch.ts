import micromatch from 'micromatch';
import { remote } from '../remote';
const isTest = micromatch.matcher('**/*.test.js');
export const main = () => remote(() => ['a/b.test.js', 'a/b.js'].map((file) => isTest(file)));
