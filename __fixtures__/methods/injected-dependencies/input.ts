import { Socket } from 'node:net';
import { remote } from '../../support/remote';

interface Clock {
  now(): number;
}

class Fixed implements Clock {
  link = new Socket();
  constructor(private t: number) {}
  now() {
    return this.t;
  }
}

class Rates {
  link = new Socket();
  constructor(
    private clock: Clock,
    private table: Map<string, number>,
  ) {}
  of(k: string) {
    return this.table.get(k)! + this.clock.now();
  }
}

class Service {
  constructor(private deps: { rates: Rates; link: Socket }) {}
  run() {
    const { rates } = this.deps;
    return remote((k: string) => rates.of(k) + this.deps.rates.of(k), 'a');
  }
}

export const main = () =>
  new Service({ rates: new Rates(new Fixed(5), new Map([['a', 1]])), link: new Socket() }).run();
