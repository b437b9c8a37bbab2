import { remote } from '../../support/remote';

const shapes = {
  Unit: function (this: { size: number }) {
    this.size = 1;
  },
};
shapes.Unit.prototype.twice = function (this: { size: number }) {
  return this.size * 2;
};
const Unit = shapes.Unit as unknown as new () => { twice(): number };

export const main = () => remote(() => new Unit().twice());
