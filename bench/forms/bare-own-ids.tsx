import { bareForm } from './bare-form.js';
import { enter } from './contest.js';

// Ids that differ from the names, as two forms in one page need.
enter(bareForm('form-'));
