import { produce } from 'immer';
import { remote } from '../remote';
const toggle = produce((draft: { on: boolean }) => {
  draft.on = !draft.on;
});
export const main = () => remote(() => toggle({ on: true }));
