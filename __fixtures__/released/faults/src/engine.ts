export const send = (fn: () => unknown, data?: unknown): unknown[] => [fn, data];
export const inPage = (fn: () => unknown): string => String(fn);
export const process = (handler: { each(): unknown }): string => String(handler.each);
export const all = (...data: unknown[]): unknown[] => data;

export class List<T> {
  items: T[] = [];
  collect(): T[] {
    return this.items;
  }
}
