// refuses: unserializable-capture count prototype
import { remote } from '../../support/remote';

function* count() { yield 1; }
count.prototype.label = 'numbers';

export const main = () => remote(() => (count() as any).label);
