import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inAnApp } from './mui-in-an-app.js';
import { muiLook } from './mui-look.js';
import { describeLook } from './suite.js';

describeLook(muiLook, inAnApp);

test('the kit is made of React, MUI and our public entry point, as a kit of a user would be', () => {
  const folder = 'packages/react-form/src/mui';
  const source = readdirSync(folder).map((name) => readFileSync(`${folder}/${name}`, 'utf8'));
  const imported = source.join('\n').match(/(?<=from ')(?!\.\/)[^']+/g);
  expect(new Set(imported)).toEqual(new Set(['react', '@mui/material', '../index.js']));
});
