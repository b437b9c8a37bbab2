// `util.inspect` is the one public way to learn that a list has no other keys without spelling out every index.
import { inspect } from 'node:util';

const OPTIONS = { maxArrayLength: 0, depth: 0, breakLength: Infinity, customInspect: false, showHidden: true };

/** `inspect` reads these of a typed array. */
const SHOWN = ['BYTES_PER_ELEMENT', 'length', 'byteLength', 'byteOffset', 'buffer'];

/** What is listed after the elements, less the numbers. */
const keysShown = (view: object): string => inspect(view, OPTIONS).replace(/^.*? more items|\d+/g, '');

const hasShownGetter = (object: object): boolean =>
  SHOWN.some((key) => Object.getOwnPropertyDescriptor(object, key)?.get);

/** Whether a subclass has put its own getter in the place of one that `inspect` would run. */
function overridesShown(prototype: object | null): boolean {
  let getters = 0;
  for (let link = prototype; link; link = Object.getPrototypeOf(link)) if (hasShownGetter(link)) getters++;
  return getters !== 1;
}

/** By prototype, `keysShown` of a view with no keys of its own. */
const bareViews = new WeakMap<object, string>();

export function hasOnlyElements(list: object): boolean {
  if (Array.isArray(list)) return / more items, \[length\]: \d+ \]$/.test(inspect(list, OPTIONS));
  const prototype = Object.getPrototypeOf(list) as object;
  if (hasShownGetter(list) || (!bareViews.has(prototype) && overridesShown(prototype))) return false;
  if (!bareViews.has(prototype)) {
    bareViews.set(prototype, keysShown(Object.setPrototypeOf(new Uint8Array(2), prototype) as object));
  }
  return keysShown(list) === bareViews.get(prototype);
}
