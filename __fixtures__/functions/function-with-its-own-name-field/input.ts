import { remote } from '../../support/remote';

function step() { return 1; }
Object.defineProperty(step, 'name', { value: 'renamed', enumerable: true });

export const main = () => remote(() => [step(), { ...step }]);
