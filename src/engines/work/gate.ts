interface Waiter {
  admit(): void;
  next?: Waiter;
}

/** Lets a fixed number of callers in at a time, in the order that they came. */
export class Gate {
  private first?: Waiter;
  private last?: Waiter;

  constructor(private places: number) {}

  /** Takes a place if one is free now. */
  tryEnter(): boolean {
    if (this.places === 0) return false;
    this.places -= 1;
    return true;
  }

  enter(): Promise<void> {
    return new Promise((admit) => {
      if (this.tryEnter()) return admit();
      const waiter = { admit };
      if (this.first) this.last!.next = waiter;
      else this.first = waiter;
      this.last = waiter;
    });
  }

  leave(): void {
    const waiter = this.first;
    this.first = waiter?.next;
    if (waiter) waiter.admit();
    else this.places += 1;
  }
}
