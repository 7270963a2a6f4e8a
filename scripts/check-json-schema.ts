// Runs fromJsonSchema on one folder of the JSON Schema Test Suite, such as tests/draft2020-12.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { SchemaError } from 'fieldwright';
import { fromJsonSchema } from 'fieldwright/json-schema';
import { deserialize, serialize } from 'fieldwright/serialize';

interface Group {
  description: string;
  schema: object | boolean;
  tests: { description: string; data: unknown; valid: boolean }[];
}

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('Usage: npm run check:json-schema -- FOLDER');
  process.exit(2);
}

// The suite says by the folder which draft a schema without $schema is of.
const DRAFTS: Record<string, string> = {
  draft4: 'http://json-schema.org/draft-04/schema#',
  draft6: 'http://json-schema.org/draft-06/schema#',
  draft7: 'http://json-schema.org/draft-07/schema#',
  'draft2019-09': 'https://json-schema.org/draft/2019-09/schema',
  'draft2020-12': 'https://json-schema.org/draft/2020-12/schema',
};
const $schema = DRAFTS[basename(folder)];
if (!$schema) {
  console.error(`The folder must be named ${Object.keys(DRAFTS).join(', ')}, as in the suite.`);
  process.exit(2);
}

// The suite's cases refer to its `remotes` by these addresses. They are handed over, and nothing is fetched.
const remotes = join(folder, '../../remotes');
const documents = Object.fromEntries(
  (existsSync(remotes) ? readdirSync(remotes, { recursive: true, encoding: 'utf8' }) : [])
    .filter((name) => name.endsWith('.json'))
    .map((name) => [`http://localhost:1234/${name}`, JSON.parse(readFileSync(join(remotes, name), 'utf8'))]),
);

const counts = { right: 0, refused: 0, wrong: 0 };
const refusals = new Map<string, number>();

for (const file of readdirSync(folder).filter((name) => name.endsWith('.json'))) {
  for (const { description, schema, tests } of JSON.parse(readFileSync(join(folder, file), 'utf8')) as Group[]) {
    try {
      const converted = fromJsonSchema(typeof schema === 'boolean' ? schema : { $schema, ...schema }, { documents });
      deserialize(serialize(converted));
      for (const test of tests) {
        const isRight = converted.safeParse(test.data).success === test.valid;
        counts[isRight ? 'right' : 'wrong']++;
        if (!isRight) console.log(`WRONG ${file}: ${description}: ${test.description}`);
      }
    } catch (error) {
      if (!(error instanceof SchemaError) || !error.message.includes('JSON Schema:'))
        throw new Error(`${file}: ${description}`, { cause: error });
      counts.refused += tests.length;
      refusals.set(file, (refusals.get(file) ?? 0) + tests.length);
    }
  }
}

const total = counts.right + counts.refused + counts.wrong;
console.log('Refused:', [...refusals].map(([file, count]) => `${file} ${count}`).join(', '));
console.log(
  `${counts.right} of ${total} right (${((100 * counts.right) / total).toFixed(1)}%), ${counts.refused} refused, ${counts.wrong} wrong`,
);
process.exitCode = counts.wrong || !total ? 1 : 0;
