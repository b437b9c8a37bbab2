import { decode } from '../read/decode';
import type * as Open from '../setup/receiving/open';
import type * as Sending from '../setup/sending';
import type * as Source from '../setup/sending/source';
import { missing } from './missing';

export const withSetup: typeof Sending.withSetup = (_, graph) => ({ graph, classes: [], walks: [graph.walk] });

export const withSourceSetup: typeof Source.withSourceSetup = () => undefined;

export const openWithSetup: typeof Open.openWithSetup = (bytes, options) =>
  decode(bytes, { ...options, isReply: !!options.classes }, missing('set-up'));
