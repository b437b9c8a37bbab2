import showdown from 'showdown';
import { remote } from '../remote';

const converter = new showdown.Converter({ strikethrough: true });
converter.setOption('noHeaderId', true);

export const main = () => remote(() => converter.makeHtml('# Title\n~~old~~'));
