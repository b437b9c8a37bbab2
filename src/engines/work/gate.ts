interface Waiter {
  admit(): void;
  next?: Waiter;
}

/** Lets a fixed number of callers in at a time, in the order that they came. */
export class Gate {
  private first?: Waiter;
  private last?: Waiter;

  constructor(private places: number) {}

  enter(): Promise<void> {
    return new Promise((admit) => {
      if (this.places > 0) {
        this.places -= 1;
        return admit();
      }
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
