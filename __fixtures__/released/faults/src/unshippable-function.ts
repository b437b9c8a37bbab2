import { send } from './engine';

send(() => eval('1'));
