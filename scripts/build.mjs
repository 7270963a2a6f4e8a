// Builds the package into dist/, or the folder that is named: one module and one declaration file for each source file.
import { execFileSync } from 'node:child_process';
import { copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { bypassDoors } from './bypass-doors.mjs';
import { writeElement } from './element/write.mjs';
import { writeShadcnItems } from './shadcn-items.mjs';

const [folder] = process.argv.slice(2);
const outDir = folder ?? 'dist';
if (!folder) rmSync(outDir, { recursive: true, force: true });
const compiler = ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json', '--outDir', outDir];
execFileSync(process.execPath, compiler, { stdio: 'inherit' });
bypassDoors(outDir);
copyFileSync('packages/react-form/src/styles.css', join(outDir, 'react-form/src/styles.css'));
writeShadcnItems(join(outDir, 'shadcn'));
await writeElement(join(outDir, 'element'));
