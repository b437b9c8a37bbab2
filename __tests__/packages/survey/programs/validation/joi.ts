import Joi from 'joi';
import { remote } from '../remote';

const Login = Joi.object({
  name: Joi.string().alphanum().min(3).required(),
  year: Joi.number().integer().min(1900).default(2000),
}).unknown(false);
Login.validate({ name: 'ada' });

export const main = () =>
  remote(() => [Login.validate({ name: 'grace' }).value, Login.validate({ name: 'x' }).error?.message]);
