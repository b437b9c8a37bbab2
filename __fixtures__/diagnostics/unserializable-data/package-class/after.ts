// applies: codec(MIMEType, 
// gives: "text/html"
import { MIMEType } from 'node:util';
import { codec } from 'enclose-ts';
import { broadcast } from '../../support';

codec(MIMEType, (value) => value.toString(), (data) => new MIMEType(data));
export const main = async () => {
  const value = await broadcast({ media: new MIMEType('text/html') });
  return value.media.toString();
};
