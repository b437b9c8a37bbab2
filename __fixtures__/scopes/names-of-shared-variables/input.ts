// warns: worker-local-write
import { remote } from '../../support/remote';

let Type: any;
let step: any;
function prepare() {
  Type ??= class {};
  step = () => 1;
}
export const main = () => remote(() => (prepare(), [Type.name, step.name]));
