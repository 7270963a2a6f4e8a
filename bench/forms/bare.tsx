import { bareForm } from './bare-form.js';
import { enter } from './contest.js';

enter(bareForm(''));
