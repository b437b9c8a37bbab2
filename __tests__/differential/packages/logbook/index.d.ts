export function write(text: string): void;
export function setLevel(value: number): void;
export function levelPlus(x: number): number;
