import type { Way } from '../graph/walk';
import { hasCodecs } from '../marking/store';
import type * as Replies from '../package-values/reply-codecs';
import { missing } from './missing';

const fail = missing('codec');

export const byDeclaredCodec: Way = () => (hasCodecs.value ? fail() : undefined);

export const offerCodecs: typeof Replies.offerCodecs = (_, root) => (hasCodecs.value ? fail() : root);
