// applies: send the delay
// gives: {"retryAfter":50}
import { broadcast } from '../../support';

export const main = async () => {
  const value = await broadcast({ retryAfter: 50 });
  return value;
};
