import { configDefaults, defineConfig } from 'vitest/config';
import { sourceAliases } from './testing/aliases.js';

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    // `npm run test:browsers` runs these.
    exclude: [...configDefaults.exclude, 'test/browsers/**'],
    // Generous, because they only catch a hang: no test asserts a speed.
    testTimeout: 60_000,
    hookTimeout: 180_000,
    expect: { requireAssertions: true, poll: { timeout: 15_000 } },
    maxWorkers: 2,
    typecheck: { enabled: true, tsconfig: 'tsconfig.type-tests.json' },
  },
});
