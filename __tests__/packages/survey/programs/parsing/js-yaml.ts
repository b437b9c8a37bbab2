import * as yaml from 'js-yaml';
import { remote } from '../remote';
const shout = yaml.defineScalarTag('!up', { resolve: (text) => text.toUpperCase(), identify: () => false });
const schema = yaml.CORE_SCHEMA.withTags(shout);
export const main = () => remote(() => yaml.load('a: !up b', { schema }));
