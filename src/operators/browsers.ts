import type { OperatorDescription } from '../plan/types';

/** For each method, the position of its page function. */
type Methods = Record<string, number>;

const EVALUATE: Methods = { evaluate: 0, evaluateHandle: 0 };
const QUERY: Methods = { $eval: 1, $$eval: 1 };
const WAIT: Methods = { waitForFunction: 0 };

function sourceOperators(module: string, owners: Record<string, Methods>): OperatorDescription[] {
  return Object.entries(owners).flatMap(([owner, methods]) =>
    Object.entries(methods).map(([method, position]) => ({
      module,
      name: `${owner}.${method}`,
      closures: [position],
      as: 'source',
    })),
  );
}

const inBrowser = (operator: OperatorDescription): OperatorDescription => ({ ...operator, imports: false });

// Every Playwright package takes its declarations from playwright-core. An ElementHandle is a JSHandle.
export const PLAYWRIGHT: OperatorDescription[] = [
  ...sourceOperators('playwright-core', {
    BrowserContext: { addInitScript: 0 },
    ElementHandle: QUERY,
    Frame: { ...EVALUATE, ...QUERY, ...WAIT },
    JSHandle: EVALUATE,
    Locator: { ...EVALUATE, ...WAIT, evaluateAll: 0 },
    Page: { ...EVALUATE, ...QUERY, ...WAIT, addInitScript: 0 },
    Selectors: { register: 1 },
    Worker: EVALUATE,
  }).map(inBrowser),
  // Electron's main process is Node, so it can import.
  ...sourceOperators('playwright-core', { ElectronApplication: EVALUATE }),
];

// Each of the two packages has a copy of the declarations.
export const PUPPETEER: OperatorDescription[] = ['puppeteer', 'puppeteer-core']
  .flatMap((module) => [
    ...sourceOperators(module, {
      ElementHandle: QUERY,
      Frame: { ...EVALUATE, ...QUERY, ...WAIT, locator: 0 },
      JSHandle: EVALUATE,
      Locator: { filter: 0, map: 0 },
      Page: { ...EVALUATE, ...QUERY, ...WAIT, evaluateOnNewDocument: 0, locator: 0 },
      Realm: { ...EVALUATE, ...WAIT },
      WebWorker: EVALUATE,
    }),
    {
      module,
      name: 'Puppeteer.registerCustomQueryHandler',
      closures: [1],
      as: 'source' as const,
      methods: ['queryAll', 'queryOne'],
    },
  ])
  .map(inBrowser);
