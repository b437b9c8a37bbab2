export type Table = { id: number; name: string; price: number }[];

/** About 10 MB when packed. */
export const createTable = (): Table =>
  Array.from({ length: 100_000 }, (_, id) => ({ id, name: `product ${id} `.padEnd(85, '.'), price: id % 977 }));
