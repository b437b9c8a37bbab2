// No browser has one, so the `browser` field of package.json names this file.
import type * as HiddenState from './hidden-state';

export const canSeeHiddenState: typeof HiddenState.canSeeHiddenState = () => false;

export const hiddenStateOf: typeof HiddenState.hiddenStateOf = () => ({ scopes: [], slots: [], entries: [] });
