export function plugin(gauge: unknown): void;
