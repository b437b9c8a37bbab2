// pino. Its settings are under symbols, and a child inherits them from its parent.
import { hasOwn } from './shapes';
import { type Foreign, Made, type PackageValues, type Sender, Uncarried } from './types';

const MAKE = `(pino) => ([options, output, bindings, levelTexts]) => {
  const destination = typeof output === 'number' ? pino.destination({ dest: output, sync: true }) : process[output];
  const logger = pino(options, destination);
  logger[pino.symbols.chindingsSym] = bindings;
  logger[pino.symbols.lsCacheSym] = levelTexts;
  return logger;
}`;

function settingsOf(logger: object): Record<string, Foreign> {
  const settings: Record<string, unknown> = {};
  for (let link = logger; link; link = Object.getPrototypeOf(link)) {
    for (const key of Object.getOwnPropertySymbols(link)) {
      const name = /^pino\.(\w+)$/.exec(key.description ?? '')?.[1];
      if (name) settings[name] = Reflect.get(logger, key);
    }
  }
  return settings;
}

function outputOf(stream: Foreign): number | string {
  if (stream === process.stdout) return 'stdout';
  if (stream === process.stderr) return 'stderr';
  if (stream.fd === 1 || stream.fd === 2) return stream.fd;
  const place = stream.file ? `the file ${stream.file}` : stream.worker ? "a transport's thread" : 'a stream';
  throw new Uncarried(`it writes to ${place}, not to the console`);
}

/** The paths are only in closures. A logger without them would print what it was told to hide. */
function redactionOf(settings: Record<string, Foreign>, sender: Sender): object | undefined {
  const { stringifiers } = settings;
  const whole = Object.getOwnPropertySymbols(stringifiers).find((key) => key.description === 'pino.redactFmt');
  if (!whole) return undefined;
  const variables = sender.variablesOf(stringifiers[whole]);
  const paths = variables.get('paths');
  if (!Array.isArray(paths) || !variables.has('censor')) throw new Uncarried('its `redact` paths cannot be read');
  return { paths: [...paths], censor: variables.get('censor'), remove: variables.get('remove') };
}

function optionsOf(logger: Foreign, settings: Record<string, Foreign>, sender: Sender): object {
  const ifOwn = (fn: unknown): unknown => (sender.isCompiled(fn) ? fn : undefined);
  const { formatters, levelComp: compare, useOnlyCustomLevels } = settings;
  const standard = ['trace', 'debug', 'info', 'warn', 'error', 'fatal'];
  const custom = Object.entries(logger.levels.values).filter(
    ([name, value]) => useOnlyCustomLevels || value !== 10 * (standard.indexOf(name) + 1),
  );
  const defined = (options: object): object =>
    Object.fromEntries(Object.entries(options).filter(([, it]) => it !== undefined));
  return defined({
    base: null,
    level: logger.level,
    customLevels: custom.length > 0 ? Object.fromEntries(custom) : undefined,
    useOnlyCustomLevels,
    levelComparison: compare && (ifOwn(compare) ?? (compare(2, 1) ? 'ASC' : 'DESC')),
    messageKey: settings.messageKey,
    errorKey: settings.errorKey,
    nestedKey: settings.nestedKey,
    msgPrefix: settings.msgPrefix,
    crlf: settings.end.includes('\r'),
    timestamp: settings.time,
    serializers: { ...settings.serializers },
    mixin: settings.mixin,
    mixinMergeStrategy: settings.mixinMergeStrategy,
    // What the first two have written so far travels as text.
    formatters: defined({ level: ifOwn(formatters.level), bindings: ifOwn(formatters.bindings), log: formatters.log }),
    hooks: { ...settings.hooks },
    onChild: ifOwn(logger.onChild),
    redact: redactionOf(settings, sender),
  });
}

const isPino = (prototype: object): boolean =>
  'setBindings' in prototype && 'levelVal' in prototype && !hasOwn(prototype, 'setBindings');

export const PINO: PackageValues = {
  name: 'pino',
  way: 'logger',
  uncheckedTypes: [{ module: 'pino', names: ['BaseLogger', 'LoggerExtras'] }],
  isPrototype: (prototype, sample) => isPino(sample) && Object.getPrototypeOf(sample) === prototype,
  formOf(_, sender) {
    return {
      encode(logger) {
        const settings = settingsOf(logger);
        const wire = [
          optionsOf(logger, settings, sender),
          outputOf(settings.stream),
          settings.chindings,
          { ...settings.lsCache },
        ];
        return { decoder: new Made(MAKE, sender.named('pino', 'default')), wire };
      },
    };
  },
};
