type Gauge = typeof import('./index');
export const defaults: { scale: number; extra?: number; nested: { offset: number }; list: number[] };
export class Settings {
  static unit: number;
}
export class Meter {
  constructor(size: number);
  size: number;
  read(): number;
}
export function configure(options: { precision?: number; locale?: string }): Gauge;
export function register(name: string, helper: (x: number) => number): Gauge;
export function attach(options: { limits: { most: number } }): void;
export function adopt(): void;
export function use(plugin: (gauge: Gauge) => void): void;
export function bump(): void;
export function reset(): void;
export function each(list: number[], visit: (item: number) => void): void;
export function measure(x: number): unknown[];
