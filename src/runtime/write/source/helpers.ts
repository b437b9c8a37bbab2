// The helpers that an expression from `toSource` may carry, as text. They run in browsers as well as in Node.
import { BUILT_VALUES } from '../../marking/per-worker';

export const HELPERS = {
  define: `(target, key, value, flags) => Object.defineProperty(target, key, Object.assign(
  { enumerable: !!(flags & 2), configurable: !!(flags & 4) }, flags & 8 ? value : { value, writable: !!(flags & 1) }))`,

  bare: '(error) => (delete error.stack, error)',

  bytes: `(base64, maxByteLength) => {
  const text = atob(base64), buffer = new ArrayBuffer(text.length, { maxByteLength }), view = new Uint8Array(buffer);
  for (let index = 0; index < text.length; index++) view[index] = text.charCodeAt(index);
  return buffer;
}`,

  // Where there is no Buffer, this has the methods that a Uint8Array would answer differently. The others are missing.
  nodeBuffer: `typeof Buffer === "function" ? Buffer.from.bind(Buffer) : ((Copy) => (...args) => new Copy(...args))(
  class Buffer extends Uint8Array {
    slice(start, end) { return this.subarray(start, end); }
    toJSON() { return { type: "Buffer", data: [...this] }; }
    toString(encoding = "utf8", start, end) {
      const part = this.subarray(start, end), join = (spell) => Array.from(part, spell).join("");
      if (encoding === "utf8" || encoding === "utf-8") return new TextDecoder("utf-8", { ignoreBOM: true }).decode(part);
      if (encoding === "hex") return join((byte) => byte.toString(16).padStart(2, "0"));
      const binary = join((byte) => String.fromCharCode(byte));
      if (encoding === "latin1" || encoding === "binary") return binary;
      if (encoding === "base64") return btoa(binary);
      throw new TypeError("The encoding " + encoding + " needs the Buffer of Node.js.");
    }
    static {
      for (const name of ["fill", "includes", "indexOf", "lastIndexOf"]) {
        Object.defineProperty(this.prototype, name, { value(...args) {
          if (typeof args[0] !== "number") throw new TypeError(name + " needs a number without the Buffer of Node.js.");
          return Uint8Array.prototype[name].apply(this, args);
        } });
      }
    }
  })`,

  perWorker: `(id, create) => () => {
  const key = Symbol.for(${JSON.stringify(BUILT_VALUES)});
  if (!globalThis[key]) Object.defineProperty(globalThis, key, { value: new Map(), configurable: true });
  if (!globalThis[key].has(id)) globalThis[key].set(id, create());
  return globalThis[key].get(id);
}`,

  recipe: `(build, reset, ...inputs) => {
  const values = [];
  build(values, inputs);
  if (reset) reset(values, inputs);
  return values;
}`,

  requireIn: `(folder) => typeof process === "object" && process.getBuiltinModule
  ? process.getBuiltinModule("module").createRequire(process.cwd() + "/" + folder + "/[enclose-ts].js")
  : typeof require === "function" ? require : undefined`,

  load: `(require, module, name) => {
  let loaded;
  try {
    if (!require) throw new Error("there is no module loader");
    loaded = require(module);
  } catch (cause) {
    throw new Error("The shipped code needs the package " + module + ", which failed to load: " + cause.message, { cause });
  }
  const isModule = loaded && (loaded.__esModule || loaded[Symbol.toStringTag] === "Module");
  if (name === "*" && isModule) return loaded;
  if (name === "*") return Object.defineProperties({},
    { ...Object.getOwnPropertyDescriptors(loaded), default: { value: loaded, enumerable: true } });
  return name === "=" || (name === "default" && !isModule) ? loaded : loaded[name];
}`,
};

export type Helper = keyof typeof HELPERS;
