import { send } from './engine';

export class Job {
  size = 1;
  run() {
    return send(() => JSON.stringify(this));
  }
}
