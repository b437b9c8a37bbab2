import Handlebars from 'handlebars';
import { remote } from '../remote';

const greet = Handlebars.compile('{{#each people}}Hello {{this}}! {{/each}}');
greet({ people: [] });

export const main = () => remote(() => greet({ people: ['Ada', '<Bo>'] }));
