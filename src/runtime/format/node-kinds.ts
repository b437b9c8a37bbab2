// The kinds of node in a payload, and the flags of their properties.

/** With the arguments of each. A kind's position is its number in payloads, so new kinds go at the end. */
export const NODE_KINDS = [
  'object', // prototype, unless it is Object.prototype
  'array',
  'map',
  'set',
  'date', // time
  'regexp', // source, flags
  'boxed', // primitive
  'error',
  'dom-exception', // message, name
  'url', // href
  'query', // text, or the URL that it is a part of
  'buffer', // bytes, maxByteLength if it is resizable
  'view', // type, buffer, byteOffset, length unless it tracks the buffer's
  'symbol', // key; or for one of the project's, null, id, description
  'accessor', // get, set
  'global', // name
  'member', // owner, key, 'get' or 'set' for that half of an accessor
  'known', // index among the classes that the other side sent; with 'memory', among the buffers beside the payload
  // The kinds from here on load or run code.
  'import', // module, 'require' or 'import', export, folder
  'loader', // 'require', 'dynamic-import' or 'lowered-import', folder
  'function', // template, receiver, parent class
  'private-scope', // scope template
  'scoped-function', // private scope, index, receiver, parent class
  'prototype', // function
  'bound', // target, receiver, arguments
  'per-worker', // id, create
  'decoded', // decode, wire
  'weak-map',
  'weak-set',
  'recipe', // key to keep it under, build, reset, inputs
] as const;

export type NodeKind = (typeof NODE_KINDS)[number];

export const FIRST_CODE_KIND = NODE_KINDS.indexOf('import');

export const WRITABLE = 1;
export const ENUMERABLE = 2;
export const CONFIGURABLE = 4;
export const ORDINARY = WRITABLE | ENUMERABLE | CONFIGURABLE;
/** The property's value is an `accessor` node. */
export const ACCESSOR = 8;
/** The node is created with the property, and must not have it. */
export const ABSENT = 16;

export const INTEGRITY_LEVELS = [undefined, 'preventExtensions', 'seal', 'freeze'] as const;

export const NONE: never[] = [];
