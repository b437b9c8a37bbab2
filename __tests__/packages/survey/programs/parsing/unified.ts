import remarkParse from 'remark-parse';
import remarkStringify from 'remark-stringify';
import { unified } from 'unified';
import { remote } from '../remote';
const processor = unified().use(remarkParse).use(remarkStringify, { bullet: '+' });
processor.processSync('warm');
export const main = () => remote(() => String(processor.processSync('* a')));
