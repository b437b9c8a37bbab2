import type { Encoding, Platform } from './interface';

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
/** A call into the decoder costs more than this many characters do. */
const SHORT_TEXT = 32;
/** A call takes only so many arguments. */
const UNITS_AT_ONCE = 8192;

function fromUnits(units: Uint8Array | Uint16Array): string {
  let text = '';
  for (let at = 0; at < units.length; at += UNITS_AT_ONCE) {
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(at, at + UNITS_AT_ONCE));
  }
  return text;
}

class BrowserBytes extends Uint8Array {
  #view?: DataView;

  private get view(): DataView {
    return (this.#view ??= new DataView(this.buffer, this.byteOffset, this.length));
  }

  override subarray(start = 0, end = this.length): Uint8Array<ArrayBuffer> {
    return new Uint8Array(this.buffer, this.byteOffset + start, Math.min(end, this.length) - start);
  }

  write(text: string, offset: number, length: number, encoding: Encoding): number {
    if (encoding !== 'utf16le') encoder.encodeInto(text, this.subarray(offset, offset + length));
    else for (let at = 0; at < text.length; at++) this.view.setUint16(offset + 2 * at, text.charCodeAt(at), true);
    return length;
  }

  writeDoubleLE(value: number, offset: number): number {
    this.view.setFloat64(offset, value, true);
    return offset + 8;
  }

  readDoubleLE(offset: number): number {
    return this.view.getFloat64(offset, true);
  }

  readUInt32LE(at: number): number {
    return (this[at] | (this[at + 1] << 8) | (this[at + 2] << 16) | (this[at + 3] << 24)) >>> 0;
  }

  override toString(encoding?: Encoding, start?: number, end?: number): string {
    const part = this.subarray(start, end);
    // A decoder would replace the lone surrogates that this encoding is there for.
    if (encoding === 'utf16le') return fromUnits(new Uint16Array(part.slice().buffer));
    if (encoding !== 'latin1') return decoder.decode(part);
    // The reader also asks for stretches of bytes that are not all text, and needs one character for each.
    const text = part.length > SHORT_TEXT && decoder.decode(part);
    return text && text.length === part.length ? text : fromUnits(part);
  }
}

export const Bytes: Platform['Bytes'] = {
  allocUnsafeSlow: (length) => new BrowserBytes(length),
  from: (buffer, offset, length) => new BrowserBytes(buffer as ArrayBuffer, offset, length),
  byteLength: (text) => (/[^\0-\x7f]/.test(text) ? encoder.encode(text).length : text.length),
};
