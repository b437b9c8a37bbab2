import { z } from 'zod';
import { remote } from '../remote';

const Address = z.object({ city: z.string().min(2), zip: z.string().regex(/^\d{5}$/) });
const User = z
  .object({
    name: z.string().trim(),
    age: z.coerce.number().int().default(18),
    address: Address.optional(),
    role: z.enum(['admin', 'guest']),
  })
  .refine((user) => user.role !== 'admin' || user.age >= 21, 'too young');
User.parse({ name: 'Ada', role: 'guest' });

export const main = () =>
  remote(() =>
    [
      { name: ' Bo ', age: '30', role: 'admin' },
      { name: 'Cy', role: 'admin' },
      { name: 'Di', role: 'guest', address: { city: 'X', zip: '1' } },
    ].map((row) => {
      const result = User.safeParse(row);
      return result.success ? result.data : result.error.issues.map((issue) => issue.message);
    }),
  );
