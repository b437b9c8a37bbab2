import { store } from './store';

const known = new WeakSet<object>();

/** Wraps `import()` of a package. An ES module's exports can be recognised only through an import of it. */
export const importing = <T extends object>(loading: Promise<T>, module: string, folder?: string): Promise<T> =>
  loading.then((namespace) => {
    if (known.has(namespace)) return namespace;
    known.add(namespace);
    store.imports.push({ read: () => namespace, module, exported: '*', fallback: false, folder });
    return namespace;
  });
