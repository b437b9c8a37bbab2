import { DateTimeFormatter, LocalDate } from '@js-joda/core';
import { remote } from '../remote';

const pattern = DateTimeFormatter.ofPattern('dd.MM.yyyy');
const start = LocalDate.parse('2024-01-31');

export const main = () => remote(() => start.plusMonths(1).format(pattern));
