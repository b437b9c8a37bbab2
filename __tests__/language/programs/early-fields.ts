import { check, run } from 'harness';

class Early {
  #first = this.peek();
  #second = 2;
  #third?: number;
  #fourth = this.peek();
  peek(): unknown[] {
    const attempt = (read: () => unknown): unknown => {
      try {
        return read();
      } catch (error) {
        return (error as Error).name;
      }
    };
    return [attempt(() => this.#second), #third in this, attempt(() => (this.#third = 3))];
  }
  all(): unknown[] {
    return [this.#first, this.#second, this.#third, this.#fourth];
  }
}

check('a private field that is used before its initialiser has run', async () => {
  const own = new Early();
  const [all, made, captured] = await run(() => [new Early().all(), new Early(), own.all()] as const);
  return [all, made.all(), made instanceof Early, captured];
});
