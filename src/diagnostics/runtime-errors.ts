// The codes of `EncloseError`, for the docs page. The runtime words its own messages, and loads nothing from here.
import type { EncloseErrorCode } from '../runtime/common/error';

export const RUNTIME_ERRORS: Record<
  EncloseErrorCode | 'unavailable-import',
  { thrownBy: string; when: string; fix: string }
> = {
  'unserializable-capture': {
    thrownBy: '`pack`, `toSource`',
    when: 'A value that the types did not show cannot travel. `error.path` leads to it.',
    fix: 'As for the diagnostic of the same name.',
  },
  'not-compiled': {
    thrownBy: '`pack`, `toSource`',
    when: 'The plugin did not compile this function as shippable.',
    fix: 'Add the plugin to the build. If it is there, define the function in `enclose()` or type it as `Shippable`. Create a function that a package makes in a `perWorker`.',
  },
  'payload-too-large': {
    thrownBy: '`pack`',
    when: 'The payload is over `maxBytes`. The message lists the largest captures.',
    fix: 'Capture less, load the data in a `perWorker`, or raise `maxBytes`.',
  },
  'bad-payload': {
    thrownBy: '`unpack`',
    when: 'The bytes are cut short, altered, or not from `pack`.',
    fix: 'Pass the bytes on unchanged. A channel for text needs base64.',
  },
  'unavailable-import': {
    thrownBy: '`unpack`',
    when: 'The worker cannot find or load a package that the payload names.',
    fix: 'Install it there, or pass `root`, the folder that packages resolve from.',
  },
  'setup-conflict': {
    thrownBy: '`unpack`, and the function that it gave',
    when: 'The thread has set-up from another payload that this one lacks, and that cannot be undone.',
    fix: 'Unpack it in a new thread or process. The pools do that by themselves.',
  },
  'version-mismatch': {
    thrownBy: '`pack`, `unpack`',
    when: 'The payload or the compiled code comes from a release with another format.',
    fix: 'Use one version of enclose-ts for the build, the sender and the workers.',
  },
};
