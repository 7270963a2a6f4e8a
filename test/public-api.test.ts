import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const { paths } = JSON.parse(readFileSync('tsconfig.json', 'utf8')).compilerOptions;
// The other paths stand for the files of an app that has the shadcn/ui kit.
const entryPoints = Object.entries(paths).filter(([name]) => name.startsWith('fieldwright'));

/** Types leave no trace at run time, so they are read from the entry point's source. */
const typesOf = (source) => [
  ...[...source.matchAll(/^export (?:interface|type) (\w+)/gm)].map(([, name]) => name),
  ...[...source.matchAll(/^export (type )?\{([^}]*)\}/gm)].flatMap(([, areTypes, list]) =>
    [...list.matchAll(areTypes ? /(\w+)/g : /type (\w+)/g)].map(([, name]) => name),
  ),
];

test('the exports are the ones on the list', async () => {
  const lines = [];
  for (const [name, [path]] of entryPoints.filter(([name]) => !name.endsWith('.css'))) {
    const names = [
      ...Object.keys(await import(resolve(path))).sort(),
      ...typesOf(readFileSync(path, 'utf8'))
        .sort()
        .map((type) => `type ${type}`),
    ];
    lines.push(name, ...names.map((each) => `  ${each}`));
  }
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('public-api.txt');
});

test('package.json exports the files that the tests import', () => {
  const built = entryPoints.map(([name, [path]]) => [
    name.replace('fieldwright', '.'),
    name === 'fieldwright/element'
      ? './dist/element/fieldwright.js'
      : path.replace('packages', 'dist').replace(/\.ts$/, '.js'),
  ]);
  const exported = Object.entries(exports).map(([name, target]) => [name, target.default ?? target]);
  expect(exported).toEqual([
    ...built,
    ['./element/lang/*', './dist/element/lang/*.js'],
    ['./package.json', './package.json'],
  ]);
});
