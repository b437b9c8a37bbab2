export class Amount {
  describe(): string {
    return 'amount';
  }
}

export class Money extends Amount {
  static #made = 0;
  #cents: number;

  constructor(cents: number) {
    super();
    this.#cents = cents;
    Money.#made++;
  }

  get #euros(): number {
    return this.#cents / 100;
  }

  #times(factor: number): number {
    return this.#cents * factor;
  }

  multiples(): number[] {
    return [1, 2].map(this.#times, this);
  }

  override describe(): string {
    return `${super.describe()} ${this.#euros}, ${Money.#made > 0 ? 'counted' : 'not counted'}`;
  }
}

export class Point {
  constructor(
    public x: number,
    public y: number,
  ) {}

  norm(): number {
    return Math.hypot(this.x, this.y);
  }
}
