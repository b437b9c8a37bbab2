// skip-hosts: esbuild rollup (they confine the function to its own case)
import { remote } from '../../support/remote';

function stepFor(kind: number) {
  switch (kind) {
    case 1: return () => later();
    default: function later() { return 3; } return later;
  }
}

export const main = () => remote(stepFor(1));
