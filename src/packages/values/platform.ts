// TextEncoder, TextDecoder, Headers and KeyObject.
import { own, tagOf } from './shapes';
import { type Foreign, type Form, Made, type PackageValues } from './types';

const made = (code: string, wireOf: (value: Foreign) => unknown): Form => {
  const decoder = new Made(`() => ${code}`);
  return { encode: (value) => ({ decoder, wire: wireOf(value) }) };
};

const FORMS: Record<string, (() => Form) | undefined> = {
  TextEncoder: () => made('() => new TextEncoder()', () => undefined),
  TextDecoder: () =>
    made('([encoding, fatal, ignoreBOM]) => new TextDecoder(encoding, { fatal, ignoreBOM })', (decoder) => [
      decoder.encoding,
      decoder.fatal,
      decoder.ignoreBOM,
    ]),
  Headers: () => made('(entries) => new Headers(entries)', (headers: Headers) => [...headers]),
};

const MULTI_BYTE = /^(?:utf-16|gb|big5|euc-|iso-2022|shift_jis)/;

/** A decoder that has been given a stream may hold the start of a character. Node notes that for UTF-8 only. */
function mayHoldBytes(decoder: Foreign): boolean {
  if (decoder.encoding !== 'utf-8') return MULTI_BYTE.test(decoder.encoding);
  const neverStreamed = Object.getOwnPropertySymbols(decoder).find((key) => key.description === 'kUTF8FastPath');
  return !!neverStreamed && !own(decoder, neverStreamed);
}

export const WEB_OBJECTS: PackageValues = {
  name: 'platform',
  way: 'codec',
  types: [{ names: ['TextEncoder', 'Headers'] }],
  uncheckedTypes: [{ names: ['TextDecoder'] }],
  // node-fetch has a `Headers` of its own, with other methods.
  isPrototype: (prototype) =>
    Object.hasOwn(FORMS, tagOf(prototype)) &&
    Reflect.get(globalThis, tagOf(prototype))?.name === tagOf(prototype) &&
    !('raw' in prototype),
  accepts: (value) => value[Symbol.toStringTag] !== 'TextDecoder' || !mayHoldBytes(value),
  formOf: (prototype) => FORMS[tagOf(prototype)]!(),
};

const KEY_CLASSES: Record<string, [create: string, format?: object] | undefined> = {
  SecretKeyObject: ['createSecretKey'],
  PublicKeyObject: ['createPublicKey', { type: 'spki', format: 'pem' }],
  PrivateKeyObject: ['createPrivateKey', { type: 'pkcs8', format: 'pem' }],
};

const keyClassOf = (prototype: object): string => own(own(prototype, 'constructor'), 'name');

export const KEY_OBJECTS: PackageValues = {
  name: 'node:crypto',
  way: 'codec',
  types: [{ module: 'crypto', names: ['KeyObject'] }],
  isPrototype: (prototype) => Object.hasOwn(KEY_CLASSES, keyClassOf(prototype) ?? '') && 'equals' in prototype,
  formOf(prototype, sender) {
    const [create, format] = KEY_CLASSES[keyClassOf(prototype)]!;
    const decoder = new Made('(create) => ([key]) => create(key)', sender.named('node:crypto', create));
    return { encode: (key) => ({ decoder, wire: [key.export(format)] }) };
  },
};
