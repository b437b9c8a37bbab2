/** A definition as the Plan's code holds it: JSON in single quotes. */
export const DEFINITION = /('\{"v":[^'\\]*(?:\\.[^'\\]*)*')/;

export const valueOfLiteral = (literal: string): string => literal.slice(1, -1).replace(/\\([\\'])/g, '$1');

export const parseLiteral = (literal: string): unknown => JSON.parse(valueOfLiteral(literal));
