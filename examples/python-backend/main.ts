// Builds the page and starts the Python server on it.
import { spawn } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { build } from 'esbuild';
import { findPython } from '../../testing/find-python.mjs';

const here = import.meta.dirname;
const outdir = '.cache/python-backend';
const python = findPython();
if (!python) throw new Error('No Python with voluptuous-serialize was found. `npm test` installs one.');

await build({ entryPoints: [`${here}/page.tsx`], bundle: true, splitting: true, format: 'esm', outdir });
copyFileSync(`${here}/index.html`, `${outdir}/index.html`);
const server = spawn(python, [`${here}/server.py`, outdir], { stdio: 'inherit' });
process.on('SIGTERM', () => server.kill());
