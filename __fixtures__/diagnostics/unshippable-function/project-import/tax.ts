export const addTax = (price: number) => price * 1.2;
