// refuses: unserializable-capture link
import { Socket } from 'node:net';
import { remote } from '../../support/remote';

class Pool { static size = 2; static link = new Socket(); }

export const main = () => remote(() => Object.keys({ ...Pool }));
