import { remote } from '../../support/remote';

class Steps { #first = () => 1; name() { return this.#first.name; } }

export const main = () => remote(() => new Steps().name());
