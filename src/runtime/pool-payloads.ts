// How the pools pack and unpack. A page that needs no walk gets `without/walk.ts` in place of this file.
export { pack, packTracked } from './packer';
export { unpack, unpackTracked } from './unpacker';

/** Gives a promise to wait for, if the part of the runtime that packs this value has yet to be loaded. */
export const prepareToPack: (value: unknown) => Promise<void> | undefined = () => undefined;
