export interface Source {
  next(): number;
}
export interface Options {
  factor: number;
  list: number[];
}
type Fn = (x: number) => number;
export function closed(seed?: number): Source;
export class Open {
  constructor(seed?: number);
  state: number;
  next(): number;
}
export class Private {
  private hidden;
  constructor(seed?: number);
  next(): number;
}
export class Weak {
  constructor(seed?: number);
  next(): number;
}
export class Stopwatch {
  private hidden;
  next(): number;
}
export function lazy(): Source;
export function numbered(): Source;
export function stamped(): Source;
export function uptime(): Source;
export function skip(source: Source, count: number): void;
export function once(fn: Fn): Fn;
export function memoize(fn: Fn): Fn & { cache: Map<number, number> };
export function createCache(): { set(key: number, value: number): void; get(key: number): number };
export function keeping(options: Options): Fn;
export function copying(options: Options): Fn;
export function double(vector: Float32Array): void;
export function sum(vector: Float32Array): number;
export function tag(object: object, value: number): void;
export function tagOf(object: object): number;
