// URLs and their queries. They keep their state in private fields or under symbols, and throw when it is not there.
import { attempt } from '../find/references/table';
import { become, type BuiltIn } from './built-in';
import { isUsersKey, slot } from './properties';

const spelt = (type: string, kind: 'url' | 'query', textOf: (object: object) => string): BuiltIn => ({
  is: (object, base) => base === type && attempt(() => textOf(object)) !== undefined,
  ship(walk, node) {
    become(node, kind, textOf(node.source as object));
    walk.linked.push(node);
    return type;
  },
  keptKeys: (keys) => keys.filter(isUsersKey),
});

export const WEB_URL = spelt('URL', 'url', (url) => slot(URL, 'href', url));

export const QUERY = spelt('URLSearchParams', 'query', (query) => URLSearchParams.prototype.toString.call(query));
