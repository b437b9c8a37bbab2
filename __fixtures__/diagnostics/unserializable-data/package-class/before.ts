// at: 7:33
// chain: {…} → .media: MIMEType
import { MIMEType } from 'node:util';
import { broadcast } from '../../support';

export const main = async () => {
  const value = await broadcast({ media: new MIMEType('text/html') });
  return value;
};
