// What a job says beside its payload. A worker of the first release ignores it, so a job that needs it is in a format
// that such a worker refuses.
import type { Loan, Terms } from '../work/engine';
import type { SharedName } from './shared-values';
import type { Envelope, Refusal, Signer } from './signer';
import { FORMAT_WITH_TERMS } from './signer';
import type { Surroundings } from './skew';

export interface JobTerms extends Terms {
  /** The fingerprint of the set-up in the job and its captures. */
  setup?: string;
  /** It is a call of `iterate`. */
  iterates?: boolean;
  /** The shared values that the job and its captures need, and what each takes from them. */
  shared?: { names: SharedName[]; task?: Loan[]; captures?: Loan[] };
  /** With `refusesSkew`, the job does not run where they differ. Otherwise the worker only reports that. */
  sender?: Surroundings;
  refusesSkew?: boolean;
}

export interface JobData extends Envelope {
  terms: Envelope;
}

export function sealJob(signer: Signer, id: string, bytes: Uint8Array, terms: JobTerms): JobData {
  const areBinding = Object.entries(terms).some(([key, value]) => key !== 'sender' && value);
  return {
    ...signer.seal('job', id, bytes, areBinding ? FORMAT_WITH_TERMS : undefined),
    terms: signer.sealJson('terms', id, terms),
  };
}

export function openJob(signer: Signer, id: string, data: unknown): { bytes: Uint8Array; terms: JobTerms } | Refusal {
  const bytes = signer.open('job', id, data);
  if (typeof bytes === 'string') return bytes;
  const { version, terms: envelope } = data as Partial<JobData>;
  if (envelope === undefined && Number(version) !== FORMAT_WITH_TERMS) return { bytes, terms: {} };
  const terms = signer.openJson<JobTerms>('terms', id, envelope);
  return typeof terms === 'string' ? terms : { bytes, terms };
}
