import { remote } from '../../support/remote';

class Form {
  static defaults = { width: 3 };
  values: unknown[];
  constructor(keys: string[]) { this.values = keys.map((key) => (new.target as any)[key]); }
}

export const main = () => remote((keys: string[]) => new Form(keys).values, ['defaults']);
