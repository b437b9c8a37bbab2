// winston, and the formats of logform.
import { hasOwn, own } from './shapes';
import { type Foreign, Made, type PackageValues, type Sender, Uncarried } from './types';

const LIST = '(...items) => items';

/** A format's name is not written on it, but its class is the export of the file of that name. */
function nameOfFormat(format: object, sender: Sender): string | undefined {
  const { constructor } = format;
  if (constructor.name === 'Splatter') return 'splat';
  const file = sender.fileOf((exports) => own(exports, 'Format') === constructor) ?? '';
  const name = /[\\/]logform[\\/]([a-z-]+)\.js$/.exec(file)?.[1];
  return name?.replace(/-(.)/, (_, letter: string) => letter.toUpperCase());
}

function remakeFormat(format: Foreign, sender: Sender): unknown {
  if (!format) return format;
  const formats = sender.named('winston', 'format');
  if (hasOwn(format, 'template'))
    return new Made('(format, template) => format.printf(template)', formats, format.template);
  if (sender.isCompiled(format.constructor) || hasOwn(format, 'transform')) return format;
  if (sender.isCompiled(format.transform)) {
    return new Made(
      '(format, transform, options) => format(transform)(options)',
      formats,
      format.transform,
      format.options,
    );
  }
  const name = nameOfFormat(format, sender);
  if (name) return new Made('(format, name, options) => format[name](options)', formats, name, format.options);
  const parts = hasOwn(format, 'Format') && sender.variablesOf(format.transform).get('formats');
  if (!Array.isArray(parts)) throw new Uncarried("one of its formats is neither winston's nor compiled by enclose-ts");
  const remade = parts.map((part) => remakeFormat(part, sender));
  return new Made('(format, ...parts) => format.combine(...parts)', formats, ...remade);
}

function remakeTransport(transport: Foreign, sender: Sender): Made {
  const { name } = transport.constructor;
  if (name !== 'Console' || !hasOwn(transport, 'stderrLevels') || hasOwn(transport, 'log')) {
    const place = transport.filename ? `the file ${transport.filename}` : `a ${name} transport`;
    throw new Uncarried(`it writes to ${place}, not only to the console`);
  }
  const { level, silent, eol, forceConsole } = transport;
  const [stderrLevels, consoleWarnLevels] = [transport.stderrLevels, transport.consoleWarnLevels ?? {}].map((it) =>
    Object.keys(it),
  );
  return new Made(
    '(transports, options, format) => new transports.Console({ ...options, format })',
    sender.named('winston', 'transports'),
    { name: transport.name, level, silent, eol, forceConsole, stderrLevels, consoleWarnLevels },
    remakeFormat(transport.format, sender),
  );
}

const MAKE = '(createLogger) => ([options, format, transports]) => createLogger({ ...options, format, transports })';
const MAKE_CHILD = '() => ([parent, metadata, own]) => Object.assign(parent.child(metadata), own)';

export const WINSTON: PackageValues = {
  name: 'winston',
  way: 'logger',
  uncheckedTypes: [{ module: 'winston', names: ['Logger'] }],
  isPrototype: (prototype, sample) =>
    '_addDefaultMeta' in prototype && 'startTimer' in prototype && Object.getPrototypeOf(sample) === prototype,
  formOf: (prototype, sender) => ({
    encode(logger) {
      if (own(logger, 'write') && !hasOwn(logger, '_readableState')) {
        const metadata = sender.variablesOf(logger.write).get('defaultRequestMetadata');
        if (!metadata) throw new Uncarried('the metadata of this child logger cannot be read');
        const changed = ['level', 'silent', 'defaultMeta'].filter((key) => hasOwn(logger, key));
        const wire = [prototype, metadata, Object.fromEntries(changed.map((key) => [key, logger[key]]))];
        return { decoder: new Made(MAKE_CHILD), wire };
      }
      const { level, levels, silent, defaultMeta, exitOnError } = logger;
      const transports = (logger.transports as object[]).map((it) => remakeTransport(it, sender));
      return {
        decoder: new Made(MAKE, sender.named('winston', 'createLogger')),
        wire: [
          { level, levels: { ...levels }, silent, defaultMeta, exitOnError },
          remakeFormat(logger.format, sender),
          new Made(LIST, ...transports),
        ],
      };
    },
  }),
};
