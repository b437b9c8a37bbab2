// refuses: unserializable-capture link
import { Socket } from 'node:net';
import { remote } from '../../support/remote';

const link = new Socket();
class Probes {
  memory() { return 1; }
  network() { return link.listenerCount('data'); }
}
const probes = new Probes();
const names: string[] = ['memory', 'network'];

// A stub in place of `network` would throw, and be taken for a failed probe.
export const main = () => remote(() => names.map((name) => { try { return (probes as any)[name](); } catch { return -1; } }));
