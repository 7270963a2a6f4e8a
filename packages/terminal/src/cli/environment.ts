import { usage } from './failure.js';

const REFERENCE = /\$\$\{|\$\{(?:([A-Za-z_]\w*)(?::-([^}]*))?\})?/g;

/** Gives a text with the variables that it names put in. `where` names the text in an error. */
export type Expand = (text: string, where: string) => string;

/** An empty variable counts as unset, since that is what CI makes of a secret that it does not have. */
export const expander =
  (variables: Readonly<Record<string, string | undefined>>, onValue: (value: string) => void): Expand =>
  (text, where) =>
    text.replace(REFERENCE, (whole, name: string | undefined, fallback: string | undefined) => {
      if (whole === '$${') return '${';
      if (!name)
        throw usage(`${where}: "\${" must begin \${NAME} or \${NAME:-text}. For the text itself, write "$\${".`);
      const value = Object.hasOwn(variables, name) ? variables[name] : undefined;
      if (value) onValue(value);
      else if (fallback === undefined)
        throw usage(`${where}: The environment variable ${name} is ${value === undefined ? 'not set' : 'empty'}.`);
      return value || `${fallback}`;
    });
