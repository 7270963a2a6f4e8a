// Runs the command in its arguments, and interrupts it when the standard input closes. That happens however the
// parent ends, so that even a parent that is killed leaves no server behind.
import { spawn } from 'node:child_process';

/** @type {{ command: string, args: string[], options: import('node:child_process').SpawnOptions }} */
const { command, args, options } = JSON.parse(process.argv[2] ?? '');

const child = spawn(command, args, { ...options, stdio: ['ignore', 'inherit', 'inherit'] });
const interrupt = () => child.kill('SIGINT');

process.stdin.on('close', interrupt).resume();
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, interrupt);
child.on('error', (error) => console.error(error.message));
child.on('close', (code) => process.exit(code ?? 1));
