import { send } from './engine';

class Job {
  size = 1;
  measure() {
    return this.size;
  }
}
send(new Job().measure);
