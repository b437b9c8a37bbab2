import { EncloseError } from '../common/error';
import { Bytes, type Encoding } from '../platform';
import { checksum } from '../format/checksum';
import {
  CHECKSUM_AT,
  FIRST_VERSION,
  FORMAT_VERSION,
  HEADER_BYTES,
  MAGIC,
  Part,
  Step,
  Tag,
  VERSION_AT,
} from '../format/payload';

/** Text of this length is copied when it is sliced, so it does not keep the window alive. */
const SHORT_TEXT = 12;
const WINDOW_BYTES = 2048;
const FEW_ITEMS = 16;

export function badPayload(problem: string, cause?: unknown): EncloseError {
  const message = `These bytes cannot be unpacked: ${problem}.\nFix: pass what pack() returned, whole and unchanged.`;
  return new EncloseError('bad-payload', message, cause === undefined ? {} : { cause });
}

function checkHeader(bytes: Bytes): void {
  if (bytes.length < HEADER_BYTES || bytes[0] !== MAGIC[0] || bytes[1] !== MAGIC[1] || bytes[2] !== MAGIC[2]) {
    throw badPayload('they are not a payload of enclose-ts');
  }
  if (bytes.readUInt32LE(CHECKSUM_AT) !== checksum(bytes, VERSION_AT)) {
    throw badPayload('the checksum is wrong, so they were cut short or altered');
  }
  if (bytes[VERSION_AT] >= FIRST_VERSION && bytes[VERSION_AT] <= FORMAT_VERSION) return;
  throw new EncloseError(
    'version-mismatch',
    `This payload has format version ${bytes[VERSION_AT]}, and this release of enclose-ts reads up to version ` +
      `${FORMAT_VERSION}.\nFix: upgrade enclose-ts on the worker to the sender's release.`,
  );
}

/** Reads the values of the format. No count is believed unless that many bytes remain. */
export class Reader {
  /** What the payload has created so far. */
  readonly nodes: unknown[] = [];
  private readonly codes: unknown[] = [];
  private readonly bytes: Bytes;
  private at = VERSION_AT + 1;
  private window = '';
  private windowAt = 0;

  constructor(payload: Uint8Array) {
    if (!ArrayBuffer.isView(payload)) {
      throw badPayload(`a Uint8Array was expected, not ${payload === null ? 'null' : typeof payload}`);
    }
    this.bytes = Bytes.from(payload.buffer, payload.byteOffset, payload.byteLength);
    checkHeader(this.bytes);
  }

  get remaining(): number {
    return this.bytes.length - this.at;
  }

  byte(): number {
    if (this.at >= this.bytes.length) throw badPayload('they end too early');
    return this.bytes[this.at++];
  }

  /** Takes the next byte only if it is this one. */
  takes(byte: number): boolean {
    return this.bytes[this.at] === byte && ++this.at > 0;
  }

  integer(): number {
    let byte = this.byte();
    let value = byte & 0x7f;
    for (let scale = 128; byte > 0x7f; scale *= 128) {
      if (scale > 2 ** 42) throw badPayload('a number is too long');
      byte = this.byte();
      value += (byte & 0x7f) * scale;
    }
    return value;
  }

  count(): number {
    const count = this.integer();
    if (count > this.bytes.length - this.at) throw badPayload('they end too early');
    return count;
  }

  /** The index of a node. */
  node(): number {
    const index = this.nodes.length - 1 - this.integer();
    if (index < 0) throw badPayload('they refer to a value that they do not hold');
    return index;
  }

  private text(encoding: Encoding): string {
    const length = this.count();
    this.at += length;
    return this.bytes.toString(encoding, this.at - length, this.at);
  }

  /** A call into Buffer costs far more than a short text does, so many are cut from the result of one. */
  private ascii(): string {
    const length = this.count();
    const start = this.at;
    const end = (this.at += length);
    if (length > SHORT_TEXT) return this.bytes.toString('latin1', start, end);
    if (end > this.windowAt + this.window.length) {
      this.window = this.bytes.toString('latin1', start, start + WINDOW_BYTES);
      this.windowAt = start;
    }
    return this.window.slice(start - this.windowAt, end - this.windowAt);
  }

  private expectText(): string {
    if (this.byte() !== Tag.Ascii) throw badPayload('text was expected');
    return this.text('latin1');
  }

  private code(): unknown {
    const index = this.integer();
    if (index === this.codes.length) this.codes.push(this.bytes[this.at] === Tag.Code ? undefined : this.value());
    return this.codes[index];
  }

  /** The bytes of a buffer. They are still the payload's. */
  blob(): Uint8Array {
    if (this.byte() !== Tag.Bytes) throw badPayload('bytes were expected');
    const length = this.count();
    this.at += length;
    return this.bytes.subarray(this.at - length, this.at);
  }

  value(tag = this.byte()): unknown {
    if (tag >= Tag.Small) return tag - Tag.Small;
    switch (tag as Tag) {
      case Tag.Ascii:
        return this.ascii();
      case Tag.Node:
        return this.nodes[this.node()];
      case Tag.Positive:
        return this.integer();
      case Tag.Negative:
        return -this.integer();
      case Tag.Float:
        return this.bytes.readDoubleLE((this.at += 8) - 8);
      case Tag.True:
        return true;
      case Tag.False:
        return false;
      case Tag.Undefined:
        return undefined;
      case Tag.Null:
        return null;
      case Tag.Utf8:
        return this.text('utf8');
      case Tag.Utf16:
        return this.text('utf16le');
      case Tag.Code:
        return this.code();
      case Tag.BigInt:
        return (this.byte() ? -1n : 1n) * BigInt(`0x${this.expectText()}`);
      default:
        throw badPayload(`they hold a value of the unknown type ${tag}`);
    }
  }

  /** An array with room for just the items of the next step, if they are few: one that grows takes room for 17. */
  emptyArray(): unknown[] {
    const { bytes, at } = this;
    const isFilledNext = bytes[at] === (Step.Fill | Part.Items) && bytes[at + 1] === 0;
    return isFilledNext && bytes[at + 2] <= FEW_ITEMS ? new Array(bytes[at + 2]) : [];
  }

  /** Reads into `values`, from the index `start`. */
  list(values: unknown[] = [], count = this.count(), start = 0): unknown[] {
    for (let index = start; index < count; index++) values[index] = this.value();
    return values;
  }
}
