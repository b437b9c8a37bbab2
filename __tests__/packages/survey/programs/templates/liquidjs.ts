import { Liquid } from 'liquidjs';
import { remote } from '../remote';

const engine = new Liquid({ strictFilters: true });
engine.registerFilter('twice', (text: string) => text + text);

export const main = () => remote(() => engine.parseAndRender('{{ name | twice | upcase }}', { name: 'ab' }));
