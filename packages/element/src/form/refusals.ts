import { getOwn } from '../../../core/src/internal.js';
import { type FormErrors, listErrors } from '../../../form/src/internal.js';

interface Located {
  path: (string | number)[];
  message: string;
}

const STEP = /\[(?:'([^']*)'|"([^"]*)"|(\d+))\]/g;
/** `str()` of a voluptuous error, such as `expected int for dictionary value @ data['ports'][0]`. */
const VOLUPTUOUS = new RegExp(`^(.+?)(?: for dictionary value)? @ data((?:${STEP.source})+)`, 's');

/** Moves the path that voluptuous writes into an error's text to where a form looks for it. */
function withPathOfText(error: Located): Located {
  const [, message, steps = ''] = VOLUPTUOUS.exec(error.message) ?? [];
  const path = [...steps.matchAll(STEP)].map(([, single, double, index]) => single ?? double ?? Number(index));
  return message && path.length ? { ...error, message, path } : error;
}

const isText = (value: unknown) => typeof value === 'string';
const isKey = (value: unknown) => isText(value) || typeof value === 'number';

function read(errors: unknown): FormErrors | undefined {
  const listed = listErrors(errors).map((error) => {
    // A voluptuous error has its text in `msg`.
    const message = [error.message, getOwn(error, 'msg')].filter(isText).find(Boolean) ?? '';
    return withPathOfText({ ...error, path: error.path.filter(isKey), message });
  });
  return listed.length ? listed : undefined;
}

/** The errors that an answer lists, whatever its status. */
export const errorsIn = (answer: unknown): FormErrors | undefined =>
  read(getOwn(answer, 'error_details')) ?? read(getOwn(answer, 'errors'));

/** The one reason that a refusal gives in their place. `humanize_error` has a line for each error. */
export function reasonIn(answer: unknown): FormErrors | undefined {
  if (Array.isArray(answer)) return read(answer);
  const reason = ['message', 'error', 'detail', 'title'].map((key) => getOwn(answer, key)).find(isText);
  return read(reason?.split('\n').filter(Boolean));
}
