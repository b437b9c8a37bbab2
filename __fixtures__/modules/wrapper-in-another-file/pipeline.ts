import { remote } from '../support/remote';

export class Pipeline {
  private steps: ((n: number) => number)[] = [];
  add(step: (n: number) => number) { this.steps.push(step); return this; }
  run(start: number) { return remote((n: number) => this.steps.reduce((value, step) => step(value), n), start); }
}
