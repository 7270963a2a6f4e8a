import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type { AnswerProblem } from '../answers/answer-error.js';
import { answerFlow, type RunFlowOptions, textsOf, type Watcher } from '../answers/run-flow.js';
import { createSecrets } from '../answers/secrets.js';
import { unlessAborted } from '../answers/waiting.js';
import { readAnswers } from './answers-file.js';
import { parseCommand, type Request, readHeaders, requestOf } from './arguments.js';
import { type Expand, expander } from './environment.js';
import { Failure } from './failure.js';
import { HELP } from './help.js';
import { reportFailure, reportResult, say } from './report.js';
import { connect, diagnose } from './server.js';
import { readStrings } from './strings-file.js';

async function version(): Promise<string> {
  const manifest = createRequire(import.meta.url).resolve('fieldwright/package.json');
  return JSON.parse(await readFile(manifest, 'utf8')).version;
}

/** Fires when the time is up or the process is told to end. A second Ctrl-C ends it at once. */
function stopSignal(seconds: number | undefined): AbortSignal {
  const controller = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.once(name, () => controller.abort(new Failure('interrupted', 'Interrupted.')));
  if (seconds)
    setTimeout(() => controller.abort(new Failure('timeout', `Not done after ${seconds} s.`)), seconds * 1000);
  return controller.signal;
}

type Wizard = Pick<RunFlowOptions, 'client' | 'strings'>;

async function answer(request: Request, path: string, wizard: Wizard, expand: Expand, watcher: Watcher) {
  const signal = stopSignal(request.seconds);
  const unused: AnswerProblem[] = [];
  const result = await answerFlow(
    {
      ...wizard,
      signal,
      handler: request.handler,
      answers: await unlessAborted(readAnswers(path, expand), signal),
      directory: dirname(path),
      entryId: request.entry,
      step: request.step,
      flowId: request.flow,
      allowUnused: request['allow-unused'],
      onUnused: (problem) => unused.push(problem),
      onExternal: request['wait-for-browser']
        ? ({ url }) => say(`Open this in a browser: ${watcher.secrets.hide(url)}`)
        : undefined,
    },
    watcher,
  );
  const texts = textsOf(result, wizard);
  return reportResult(result, { isJson: !!request.json, hide: watcher.secrets.hide, texts, unused });
}

/** Runs the command on its arguments, and gives the exit code. */
export async function runCommand(args: string[]): Promise<number> {
  const secrets = createSecrets();
  // A variable may as well hold a host or a name, so it is hidden in errors and not in the title of what was saved.
  const variables = createSecrets();
  const hide = (text: string) => variables.hide(secrets.hide(text));
  const expand = expander(process.env, variables.note);
  let openFlow: string | undefined;
  const onLeftOpen = (flowId: string) => {
    openFlow = flowId;
  };
  try {
    const command = parseCommand(args);
    if (command.values.help || command.values.version) {
      process.stdout.write(command.values.help ? HELP : `${await version()}\n`);
      return 0;
    }
    const request = requestOf(command);
    const headers = readHeaders(request.header, expand);
    for (const value of Object.values(headers)) variables.note([value, value.split(/[ =]/).at(-1)]);
    const client = connect(request.url, headers);
    const strings = request.strings ? await readStrings(request.strings) : undefined;
    const running = request.answers
      ? answer(request, request.answers, { client, strings }, expand, { secrets, onLeftOpen })
      : import('./ask.js').then(({ ask }) => ask(request, client, strings));
    return await running.catch(async (error) => {
      throw await diagnose(error, request, { headers, hide });
    });
  } catch (error) {
    return reportFailure(error, { isJson: args.includes('--json'), hide, openFlow });
  }
}
