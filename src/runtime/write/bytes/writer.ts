import { Bytes } from '../../platform';
import { Tag } from '../../format/payload';

const FIRST_CHUNK = 16 * 1024;
/** Holds a batch of a stream, which would otherwise leave twice its size as garbage. */
const SECOND_CHUNK = 512 * 1024;
const MAX_CHUNK = 4 * 2 ** 20;
const SHORT_TEXT = 40;
/** Longer bytes are copied once, straight into the payload. */
const SHORT_BYTES = 4096;

export type Primitive = undefined | null | boolean | number | bigint | string;

/** Gives memory for a payload of this length, which may be part of a larger buffer, or leaves that to the writer. */
export type Allocate = (length: number) => Uint8Array | undefined;

/** Writing runs none of the user's code, so all writers can start in this one. */
const scratch = Bytes.allocUnsafeSlow(FIRST_CHUNK);
const scratchBytes = new Uint8Array(scratch.buffer);
/** And go on in this one. */
let spare: Bytes | undefined;

/** Writes the primitives of the format. */
export class Writer {
  private chunk = scratch;
  private start = 0;
  private at = 0;
  private readonly done: Uint8Array[] = [];
  private doneBytes = 0;

  constructor(
    private readonly maxBytes: number,
    private readonly refuse: () => Error,
  ) {}

  private cut(): void {
    this.done.push(this.chunk.subarray(this.start, this.at));
    this.doneBytes += this.at - this.start;
    this.start = this.at;
  }

  private expect(bytes: number): void {
    if (this.doneBytes + this.at - this.start + bytes > this.maxBytes) throw this.refuse();
  }

  private reserve(bytes: number): void {
    if (this.at + bytes <= this.chunk.length) return;
    this.expect(0);
    this.cut();
    this.chunk =
      this.chunk === scratch && bytes <= SECOND_CHUNK
        ? (spare ??= Bytes.allocUnsafeSlow(SECOND_CHUNK))
        : Bytes.allocUnsafeSlow(Math.max(bytes, Math.min(2 * this.chunk.length, MAX_CHUNK)));
    this.start = this.at = 0;
  }

  byte(value: number): void {
    this.reserve(1);
    this.chunk[this.at++] = value;
  }

  count(value: number): void {
    this.reserve(8);
    const { chunk } = this;
    for (; value > 0x7fffffff; value = Math.floor(value / 128)) chunk[this.at++] = (value % 128) | 0x80;
    for (; value > 0x7f; value >>>= 7) chunk[this.at++] = value | 0x80;
    chunk[this.at++] = value;
  }

  primitive(value: Primitive): void {
    if (typeof value === 'number') this.number(value);
    else if (typeof value === 'string') this.text(value);
    else if (typeof value === 'boolean') this.byte(value ? Tag.True : Tag.False);
    else if (value === undefined) this.byte(Tag.Undefined);
    else if (value === null) this.byte(Tag.Null);
    else {
      this.byte(Tag.BigInt);
      this.byte(value < 0 ? 1 : 0);
      this.text((value < 0 ? -value : value).toString(16));
    }
  }

  number(value: number): void {
    if ((value | 0) !== value || Object.is(value, -0)) {
      this.byte(Tag.Float);
      this.reserve(8);
      this.at = this.chunk.writeDoubleLE(value, this.at);
    } else if (value >= 0 && value < 256 - Tag.Small) this.byte(Tag.Small + value);
    else {
      this.byte(value < 0 ? Tag.Negative : Tag.Positive);
      this.count(Math.abs(value));
    }
  }

  text(text: string): void {
    if (text.length <= SHORT_TEXT && this.shortAscii(text)) return;
    const utf8Bytes = Bytes.byteLength(text);
    const isAscii = utf8Bytes === text.length;
    const isUtf8 = isAscii || (text as unknown as { isWellFormed(): boolean }).isWellFormed();
    const bytes = isUtf8 ? utf8Bytes : 2 * text.length;
    this.expect(bytes);
    this.byte(isAscii ? Tag.Ascii : isUtf8 ? Tag.Utf8 : Tag.Utf16);
    this.count(bytes);
    this.reserve(bytes);
    this.at += this.chunk.write(text, this.at, bytes, isAscii ? 'latin1' : isUtf8 ? 'utf8' : 'utf16le');
  }

  private shortAscii(text: string): boolean {
    const { length } = text;
    this.reserve(2 + length);
    const { chunk, at } = this;
    for (let index = 0; index < length; index++) {
      const unit = text.charCodeAt(index);
      if (unit > 0x7f) return false;
      chunk[at + 2 + index] = unit;
    }
    chunk[at] = Tag.Ascii;
    chunk[at + 1] = length;
    this.at += 2 + length;
    return true;
  }

  bytes(bytes: Uint8Array): void {
    this.expect(bytes.length);
    this.byte(Tag.Bytes);
    this.count(bytes.length);
    this.raw(bytes);
  }

  raw(bytes: Uint8Array): void {
    if (bytes.length > SHORT_BYTES) {
      this.cut();
      this.done.push(bytes);
      this.doneBytes += bytes.length;
    } else {
      this.reserve(bytes.length);
      this.chunk.set(bytes, this.at);
      this.at += bytes.length;
    }
  }

  /** All that was written, in memory of its own unless `allocate` has some. */
  finish(allocate?: Allocate): Uint8Array {
    this.expect(0);
    if (this.done.length === 0) {
      const given = allocate?.(this.at);
      given?.set(scratchBytes.subarray(0, this.at));
      return given ?? scratchBytes.slice(0, this.at);
    }
    this.cut();
    const payload = new Uint8Array(Bytes.allocUnsafeSlow(this.doneBytes).buffer);
    let at = 0;
    for (const part of this.done) {
      payload.set(part, at);
      at += part.length;
    }
    return payload;
  }
}
