import TurndownService from 'turndown';
import { remote } from '../remote';

const service = new TurndownService({ headingStyle: 'atx' });
service.addRule('strike', { filter: ['del'], replacement: (content: string) => `~${content}~` });

export const main = () => remote(() => service.turndown('<h1>Hi</h1><p><del>old</del></p>'));
