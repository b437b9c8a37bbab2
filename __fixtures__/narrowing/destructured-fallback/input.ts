import { remote } from '../../support/remote';

const preferred = JSON.parse('null') as { hook: (n: number) => number; preferred: true };
const fallback = { hook: (n: number) => n + 1 };

export const main = () =>
  remote(() => {
    const { hook } = preferred ?? fallback;
    return hook(3);
  });
