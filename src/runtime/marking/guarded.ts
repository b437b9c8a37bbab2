/** The function behind each guard that `unpack` gave out. It is what travels if the guard is packed again. */
export const guardedFunctions = new WeakMap<object, object>();
