// A logger that writes to the console prints on a worker what it prints on the sender. Any other is refused.
const { buildPrograms, expectLocalResult } = require('../programs');

const program = (declarations, body) => `
  import { remote } from '../remote';
  ${declarations}
  export const main = () => remote(async () => { ${body} });`;

const SETTLE = 'await new Promise((resolve) => setTimeout(resolve, 50));';

const CONSOLE = {
  pino: program(
    `import pino from 'pino';
    const root = pino({
      name: 'app', level: 'warn', base: { region: 'eu' }, timestamp: false, messageKey: 'text', customLevels: { audit: 45 },
      redact: ['user.password', 'token'], formatters: { level: (label) => ({ level: label }) },
      serializers: { id: (id: number) => '#' + id }, mixin: () => ({ mixed: true }),
    }, pino.destination({ sync: true }));
    const log = root.child({ part: 'importer' }, { msgPrefix: '> ' });
    log.level = 'info';`,
    `log.debug('hidden'); log.info({ id: 4, token: 't', user: { name: 'a', password: 'p' } }, 'seen'); root.info('hidden');
    log.child({ row: 1 }).audit('checked');
    return [log.level, root.level, log.bindings(), log.isLevelEnabled('debug')];`,
  ),
  winston: program(
    `import winston, { format } from 'winston';
    const shout = format((info) => ({ ...info, message: String(info.message).toUpperCase() }));
    const root = winston.createLogger({
      level: 'verbose', defaultMeta: { service: 'billing' },
      format: format.combine(format.label({ label: 'L' }), format.splat(), shout(), format.errors({ stack: false }), format.json()),
      transports: [
        new winston.transports.Console(),
        new winston.transports.Console({ level: 'warn', format: format.combine(format.colorize(), format.printf((it) => it.level + '|' + it.message)) }),
      ],
    });
    const log = root.child({ request: 7 });`,
    `log.debug('hidden'); log.verbose('row %d', 4); root.warn('late'); ${SETTLE} return [log.level, log.isDebugEnabled()];`,
  ),
  debug: program(
    `import createDebug from 'debug';
    const [on, off] = [createDebug('app:on'), createDebug('app:off')];
    on.enabled = true;
    on.log = (text: string, ...rest: unknown[]) => console.log(text.replace(/^\\S+ /, ''), ...rest);
    const service = { log: on, timer: setTimeout(() => {}) };`,
    `service.log('row %d', 4); off('hidden'); return [on.namespace, on.enabled, !!off.enabled, on.extend('x').namespace];`,
  ),
  nest: program(
    `import { ConsoleLogger, Logger } from '@nestjs/common';
    Logger.overrideLogger(['warn', 'error']);
    const log = new Logger('Invoices');
    const plain = new ConsoleLogger('Plain', { logLevels: ['log'], prefix: 'Shop' });`,
    `log.log('hidden'); log.warn('late'); plain.log('seen'); plain.debug('hidden'); return 1;`,
  ),
};

const ELSEWHERE = {
  'pino-file': [
    `import pino from 'pino'; const log = pino(pino.destination({ dest: 'app.log', sync: true }));`,
    /`log` is a logger of pino .* the file app\.log/,
  ],
  'winston-file': [
    `import winston from 'winston'; const log = winston.createLogger({ transports: [new winston.transports.File({ filename: 'w.log' })] });`,
    /`log` is a logger of winston .* the file w\.log/,
  ],
};

let built;
beforeAll(() => {
  const refused = Object.entries(ELSEWHERE).map(([name, [declarations]]) => [
    name,
    program(declarations, `log.info('x');`),
  ]);
  built = buildPrograms({ ...CONSOLE, ...Object.fromEntries(refused) });
});
afterAll(() => built.remove());

const withoutTimes = (text) => text.replace(/\d+ +- .*?[AP]M|\+\d+ms/g, '');

test.each(Object.keys(CONSOLE))('%s prints the same on a worker', (name) => {
  const { stdout } = expectLocalResult(built, name);
  expect(withoutTimes(stdout)).toBe(withoutTimes(built.local(name).stdout));
  expect(stdout).toMatch(/seen|late|row 4/i);
  expect(stdout).not.toContain('hidden');
});

test.each(Object.keys(ELSEWHERE))('%s is refused on the sender', (name) => {
  const { error } = built.shipped(name);
  expect(error).toMatchObject({ code: 'unserializable-capture', onWorker: undefined });
  expect(error.message).toMatch(ELSEWHERE[name][1]);
  expect(error.message).toContain('log.get()');
});
