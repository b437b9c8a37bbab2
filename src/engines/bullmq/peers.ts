import { PoolError } from '../work/engine';

export interface Peers {
  bullmq: typeof import('bullmq');
  ioredis: typeof import('ioredis');
}

export function loadPeers(): Peers {
  const missing = ['bullmq', 'ioredis'].filter((name) => !isInstalled(name));
  if (missing.length > 0) {
    throw new PoolError(
      'missing-peer',
      `enclose-ts/bullmq needs ${missing.join(' and ')}. Run: npm install ${missing.join(' ')}`,
    );
  }
  return { bullmq: require('bullmq'), ioredis: require('ioredis') };
}

function isInstalled(name: string): boolean {
  try {
    require.resolve(name);
    return true;
  } catch {
    return false;
  }
}
