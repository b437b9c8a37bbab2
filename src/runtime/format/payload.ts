// The payload format.
//
//   payload  = magic(3) checksum(4) version(1) flags(1) setup? step* END value count value*
//   setup    = SETUP text text bytes                its fingerprint, its stamp, and a payload that holds it
//   step     = kind count value*                    creates a node from its arguments
//            | FILL+parts distance part*            fills one
//            | table                                creates a long list and all that it holds: see table.ts
//
// After END come the packed value and the classes that a reply may refer to. A node is named by its distance from the
// last one created. Counts are LEB128. The checksum is the CRC-32 of all that follows it. Every version keeps the first
// eight bytes as they are, so that damage can be told from a newer format.

export const MAGIC = [0xe7, 0x43, 0x4c];
export const CHECKSUM_AT = 3;
export const VERSION_AT = 7;
export const HEADER_BYTES = 9;
/** A payload that needs nothing of a later version says 1, so that workers of the first release can open it. */
export const FIRST_VERSION = 1;
/** Adds set-up, and the kinds of node after `decoded`. */
export const SETUP_VERSION = 2;
/** The latest. Adds tables. */
export const FORMAT_VERSION = 3;

/** Without this flag, a payload may not load or run code. */
export const HAS_CODE = 1;

export const enum Step {
  Table = 0x3d,
  Setup = 0x3e,
  End = 0x3f,
  Fill = 0x40,
}

/** The parts of a fill, in the order in which they are written. */
export const enum Part {
  /** count value* */
  Items = 1,
  /** shape value*, where a shape is its number + 1, or 0 and then: count, and each key with its flags */
  Properties = 2,
  /** value */
  Parent = 4,
  /** count, and for each: scope, whether it is static, count value* */
  Brands = 8,
  /** One byte. */
  Integrity = 16,
}

export const enum Tag {
  Undefined,
  Null,
  False,
  True,
  Positive,
  Negative,
  Float,
  /** Hexadecimal text, after a sign byte. */
  BigInt,
  Ascii,
  Utf8,
  /** For text with a lone surrogate. */
  Utf16,
  Bytes,
  Node,
  /** The code of an earlier function, by its number among the different codes. */
  Code,
  /** This and all higher tags are the integers from 0. */
  Small = 32,
}

/** The set-up that a payload opens with. */
export interface PackedSection {
  /** The same for the same set-up, whoever packed it. */
  fingerprint: string;
  /** The sender's realm and how far its set-up had come, so that it can open its own payload. */
  stamp: string;
  bytes: Uint8Array;
}
