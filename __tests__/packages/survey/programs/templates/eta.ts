import { Eta } from 'eta';
import { remote } from '../remote';

const eta = new Eta({ autoTrim: false });
eta.loadTemplate('@card', '<b><%= it.name %></b>');

export const main = () => remote(() => eta.render('@card', { name: '<Ada>' }));
