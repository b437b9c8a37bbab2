export const enum Level { Low = 1, High = 10 }
export interface Reading { level: Level }
