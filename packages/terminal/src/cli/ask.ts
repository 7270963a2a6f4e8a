import type { FlowClient } from '../../../flow/src/index.js';
import type { Strings } from '../../../form/src/internal.js';
import { promptFlow } from '../flow/prompt-flow.js';
import { quoted, resumeCommandOf } from '../flow/resume-command.js';
import { loadClack } from '../screen/clack.js';
import type { Request } from './arguments.js';
import { EXIT_CODES, usage } from './failure.js';
import { exitCodeOf } from './report.js';

/** A header is shown only where it names a variable and holds nothing else that could be secret. */
const shownHeader = (line: string) =>
  /^[^:]+:\s*([A-Za-z]+[ =])?\$\{\w+\}\s*$/.test(line) ? line : `${line.replace(/:.*/s, '')}: ...`;

function resumeCommand({ url, handler, header, strings }: Request, flowId: string): string {
  const headers = header.flatMap((line) => ['--header', quoted(shownHeader(line))]);
  const texts = strings ? ['--strings', quoted(strings)] : [];
  return [resumeCommandOf(url, handler, flowId), ...headers, ...texts].join(' ');
}

/** Runs the flow by asking a person, and gives the exit code. */
export async function ask(request: Request, client: FlowClient, strings: Strings | undefined): Promise<number> {
  const { handler, entry: entryId, step, flow: flowId } = request;
  if (!process.stdin.isTTY || !process.stdout.isTTY)
    throw usage('There is no terminal to ask in. Give the answers in a file, with --answers FILE. See --help.');
  await loadClack().catch((error: Error) => {
    throw usage(error.message);
  });
  // A wrong address or login is no reason to offer another try, so the first request is made here.
  const fetched = [await (flowId ? client.get(flowId) : client.start(handler, { entryId, step }))];
  const started: FlowClient = {
    ...client,
    start: async (...args) => fetched.pop() ?? client.start(...args),
    get: async (id) => fetched.pop() ?? client.get(id),
  };
  try {
    const options = { handler, entryId, step, flowId, resumeCommand: (id: string) => resumeCommand(request, id) };
    return exitCodeOf(await promptFlow({ ...options, client: started, strings }));
  } catch (error) {
    if (Object(error).name === 'AbortError') return EXIT_CODES.interrupted;
    throw error;
  }
}
