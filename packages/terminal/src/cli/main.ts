#!/usr/bin/env node
import { runCommand } from './command.js';

// A reader that has left, as `head` does, must not keep a flow from being finished or cancelled.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

process.exitCode = await runCommand(process.argv.slice(2));

// A request that was given up on would keep the process alive.
await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))));
process.exit();
