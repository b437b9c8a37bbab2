import { Faker, en } from '@faker-js/faker';
import { remote } from '../remote';
const faker = new Faker({ locale: [en] });
faker.seed(1);
const first = faker.person.firstName();
export const main = () => remote(() => [first, faker.person.firstName()]);
