// refuses: unserializable-capture link
import { Socket } from 'node:net';
import { Transform } from 'node:stream';
import { remote } from '../../support/remote';

const link = new Socket();
class Tap extends Transform {
  _transform(chunk: Buffer, _: string, done: (error: null, text: string) => void) { done(null, `${chunk}${link.listenerCount('data')}`); }
}

export const main = () => remote(() => new Promise((resolve) => new Tap().on('data', (chunk) => resolve(String(chunk))).end('a')));
