// A fault of ours at one place must not stop the rest of the project from building.
import type ts from 'typescript';
import type { Locations } from './locations';

const MAX_REPORTED_FAULTS = 3;

/** What a fault leaves undone is safe: `pack` checks what was not described, and refuses what was not marked. */
export type Contain = (node: ts.Node, work: () => void) => void;

export function containFaults(locations: Locations, onFault: () => void): Contain {
  let faults = 0;
  return (node, work) => {
    try {
      work();
    } catch (error) {
      onFault();
      if (faults++ >= MAX_REPORTED_FAULTS) return;
      const detail = error instanceof Error ? error.stack : String(error);
      process.emitWarning(
        `enclose-ts could not analyse ${locations.positionOf(node)}, and leaves it to pack. This is our bug.`,
        { code: 'ENCLOSE_INTERNAL', detail },
      );
    }
  };
}
