import nunjucks from 'nunjucks';
import { remote } from '../remote';

const environment = new nunjucks.Environment([], { autoescape: true });
environment.addFilter('shout', (text: string) => `${text}!`);

export const main = () => remote(() => environment.renderString('{{ name | shout }}', { name: '<Ada>' }));
