import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

test('the package installs from a tarball and from git, and works', { timeout: 900_000 }, async () => {
  const { stdout } = await promisify(execFile)(process.execPath, ['--import=tsx', 'scripts/check-package.ts']);
  expect(stdout).toMatch(/are clean[\s\S]*From tarball[\s\S]*From git/);
});
