export const next = (n: number) => n + 1;
