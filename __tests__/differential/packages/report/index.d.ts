export function report(x: number): unknown[];
