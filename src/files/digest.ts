export function digest(content: string | Buffer): string {
  // A build that ships nothing hashes nothing, and need not wait for OpenSSL.
  const { createHash } = require('node:crypto') as typeof import('node:crypto');
  return createHash('sha256').update(content).digest('hex').slice(0, 32);
}
