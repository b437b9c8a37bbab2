import { remote } from '../../support/remote';

const make = async (first: string, second: string): Promise<any> =>
  ({ [first]() { return 'first'; }, [second]() { return 'second'; }, ready: await true });

export async function main() {
  const [one, other] = await Promise.all([make('a', 'b'), make('b', 'a')]);
  return remote(() => [one.a(), one.b(), other.a(), other.b()]);
}
