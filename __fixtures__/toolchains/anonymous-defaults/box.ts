export default class {
  #value = 2;
  get value() { return this.#value; }
}
