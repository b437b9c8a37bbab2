// The fixtures' imports name no extension, which Node wants in the ES modules that compilers emit.
import { register } from 'node:module';

async function resolve(specifier, context, next) {
  for (const suffix of specifier.startsWith('.') ? ['.js', '/index.js'] : []) {
    try {
      return await next(specifier + suffix, context);
    } catch {
      continue;
    }
  }
  return next(specifier, context);
}

register(`data:text/javascript,export ${encodeURIComponent(resolve)}`);
