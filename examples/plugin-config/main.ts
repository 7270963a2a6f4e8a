// Checks a config file against a base schema that plugins extend, and prints the result.
import * as v from 'fieldwright';
import { config } from './plugins.js';
import { readConfigFile } from './read-file.js';

const [path = `${import.meta.dirname}/config.yaml`] = process.argv.slice(2);

try {
  const input = readConfigFile(path);
  const result = config.safeParse(input);
  if (!result.success) throw new Error(v.formatErrors(result.errors, input));
  console.log(JSON.stringify(result.data, (key, value) => (key === 'password' ? '***' : value), 2));
} catch (error) {
  console.error(`${path} cannot be used:\n${(error as Error).message}`);
  process.exitCode = 1;
}
