/** Lets any number of loops sleep until something has changed. */
export class Bell {
  private rung?: Promise<void>;
  private resolve?: () => void;

  next(): Promise<void> {
    return (this.rung ??= new Promise((resolve) => (this.resolve = resolve)));
  }

  ring(): void {
    this.resolve?.();
    this.rung = this.resolve = undefined;
  }
}
