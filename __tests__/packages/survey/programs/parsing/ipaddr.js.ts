import ipaddr from 'ipaddr.js';
import { remote } from '../remote';

const network = ipaddr.parseCIDR('10.0.0.0/8');

export const main = () => remote(() => ['10.1.2.3', '11.0.0.1'].map((address) => ipaddr.parse(address).match(network)));
