// at: 6:33
// chain: {…} → .retry: Timeout
import { broadcast } from '../../support';

export const main = async () => {
  const value = await broadcast({ retry: setTimeout(() => {}, 50) });
  return value;
};
