import { createHmac, createSecretKey, timingSafeEqual, type KeyObject } from 'node:crypto';

/** Of all that the pool keeps in Redis: this envelope, what is in it, and the names in `layout.ts`. */
const FORMAT_VERSION = 1;
/** The same, for a job that must not run unless its terms are understood. */
export const FORMAT_WITH_TERMS = 1.1;

export type Purpose = 'job' | 'terms' | 'captures' | 'shared' | 'outcome' | 'values' | 'skew';

export type Refusal = 'bad-signature' | 'version-mismatch';

/** Text, because BullMQ stores a job's data as JSON. */
export interface Envelope {
  version: number;
  /** Base64. */
  payload: string;
  /** HMAC-SHA256, in hex. */
  signature: string;
}

/** A signature covers the queue, the purpose and the id too, so signed bytes are of no use in any other place. */
export class Signer {
  private readonly key: KeyObject;

  constructor(
    secret: string,
    private readonly queue: string,
  ) {
    this.key = createSecretKey(secret, 'utf8');
  }

  seal(purpose: Purpose, id: string, bytes: Uint8Array, version: number = FORMAT_VERSION): Envelope {
    const payload = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength).toString('base64');
    return { version, payload, signature: this.sign(version, purpose, id, payload) };
  }

  sealJson(purpose: Purpose, id: string, value: object): Envelope {
    return this.seal(purpose, id, Buffer.from(JSON.stringify(value)));
  }

  openJson<T extends object>(purpose: Purpose, id: string, envelope: unknown): T | Refusal {
    const bytes = this.open(purpose, id, envelope);
    return typeof bytes === 'string' ? bytes : (JSON.parse(Buffer.from(bytes).toString()) as T);
  }

  /** `envelope` is whatever Redis held, where a number may have become a string. */
  open(purpose: Purpose, id: string, envelope: unknown): Uint8Array | Refusal {
    const { version, payload, signature } = (envelope ?? {}) as Record<keyof Envelope, unknown>;
    if (typeof version !== 'number' && typeof version !== 'string') return 'bad-signature';
    if (typeof payload !== 'string' || typeof signature !== 'string') return 'bad-signature';
    const expected = Buffer.from(this.sign(Number(version), purpose, id, payload));
    const given = Buffer.from(signature);
    if (given.length !== expected.length || !timingSafeEqual(given, expected)) return 'bad-signature';
    if (Number(version) !== FORMAT_VERSION && Number(version) !== FORMAT_WITH_TERMS) return 'version-mismatch';
    // A copy, since a small Buffer is a view of a pool that would travel to the thread with it.
    return new Uint8Array(Buffer.from(payload, 'base64'));
  }

  /** Later versions must sign in the same way, or they would be taken for forgeries. */
  private sign(version: number, purpose: Purpose, id: string, payload: string): string {
    const context = JSON.stringify(['enclose-ts', version, this.queue, purpose, id]);
    return createHmac('sha256', this.key).update(context).update(payload).digest('hex');
  }
}
