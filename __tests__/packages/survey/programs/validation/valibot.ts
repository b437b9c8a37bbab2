import * as v from 'valibot';
import { remote } from '../remote';

const Account = v.object({
  email: v.pipe(v.string(), v.email()),
  tags: v.optional(
    v.array(
      v.pipe(
        v.string(),
        v.transform((tag) => tag.toUpperCase()),
      ),
    ),
    [],
  ),
});

export const main = () =>
  remote(() => [
    v.parse(Account, { email: 'a@example.com', tags: ['x'] }),
    v.safeParse(Account, { email: 'no' }).success,
  ]);
