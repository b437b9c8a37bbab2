import { buildSchema, parse, validate } from 'graphql';
import { remote } from '../remote';

const schema = buildSchema('type Query { user(id: ID!): User } type User { name: String }');

export const main = () => remote(() => validate(schema, parse('{ user { age } }')).map((error) => error.message));
