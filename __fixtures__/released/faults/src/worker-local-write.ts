import { send } from './engine';

let calls = 0;
function count() {
  return ++calls;
}
send(() => count());
