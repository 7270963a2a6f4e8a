import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

// Tests import the public entry points by name and get the source that tsconfig.json maps them to.
const { paths }: { paths: Record<string, [string]> } = JSON.parse(
  readFileSync(new URL('tsconfig.json', import.meta.url), 'utf8'),
).compilerOptions;

export default defineConfig({
  resolve: {
    alias: Object.entries(paths).map(([name, [path]]) => ({
      find: new RegExp(`^${name}$`),
      replacement: fileURLToPath(new URL(path, import.meta.url)),
    })),
  },
  test: {
    // Generous, because they only catch a hang: no test asserts a speed.
    testTimeout: 60_000,
    hookTimeout: 180_000,
    expect: { requireAssertions: true, poll: { timeout: 15_000 } },
    maxWorkers: 2,
    typecheck: { enabled: true, tsconfig: 'tsconfig.type-tests.json' },
  },
});
