import { tidied } from '../parsing/text.js';
import { redescribed } from './change-case.js';
import type { Editing } from './field.js';

export const editing: Editing = { redescribed, tidied };
