// What the command prints. The outcome goes to standard output, and all else to standard error.
import type { AbortResult, CreateEntryResult } from '../../../flow/src/internal.js';
import { entryOf, isSuccess, reasonText, type Texts } from '../../../form/src/internal.js';
import { AnswerError, type AnswerProblem, concealed, problemLine } from '../answers/answer-error.js';
import { sentences } from '../answers/hints.js';
import { safeLine } from '../safe-text.js';
import { EXIT_CODES, Failure } from './failure.js';

export const say = (line: string): void => void process.stderr.write(`${safeLine(line)}\n`);

/** JSON leaves some control characters as they are, and it may be read on a screen. */
function printJson(value: unknown): void {
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const json = JSON.stringify(value).replace(/[^ -~]/g, (each) => (safeLine(each) === each ? each : escaped(each)));
  process.stdout.write(`${json}\n`);
}

export const exitCodeOf = (result: CreateEntryResult | AbortResult): number =>
  EXIT_CODES[isSuccess(result) ? 'saved' : 'aborted'];

interface Ending {
  isJson: boolean;
  hide(text: string): string;
}

export function reportResult(
  result: CreateEntryResult | AbortResult,
  { isJson, hide, texts, unused }: Ending & { texts: Texts; unused: AnswerProblem[] },
): number {
  for (const problem of unused) say(`Warning: an answer was not used. ${problemLine(problem)}`);
  if (result.type === 'abort' && !isSuccess(result)) {
    const [reason, message] = [hide(result.reason), hide(texts.fill(reasonText(result, texts)))];
    say(sentences(`The flow ended with no entry (${reason})`, message));
    if (isJson) printJson({ ok: false, error: 'aborted', reason, message });
    return EXIT_CODES.aborted;
  }
  const { entry_id, title, summary } = entryOf(result);
  const shown = summary && Object.fromEntries(Object.entries(summary).map(([key, text]) => [key, hide(`${text}`)]));
  if (isJson) printJson({ ok: true, entry_id, title: hide(title), summary: shown, unused });
  else {
    const saved = texts.message(title ? 'created' : 'created_untitled', { title: hide(title) });
    process.stdout.write(`${safeLine(entry_id ? `${saved} Its id is ${entry_id}.` : saved)}\n`);
  }
  return EXIT_CODES.saved;
}

/** The options that would get past a problem. */
const ADVICE: Record<string, string | undefined> = {
  unknown_step: 'To accept answers for steps that do not come, pass --allow-unused.',
  unused: 'To accept answers that are not asked for, pass --allow-unused.',
  external: 'To print its address and wait, pass --wait-for-browser.',
};

export function reportFailure(
  error: unknown,
  { isJson, hide, openFlow }: Ending & { openFlow?: string | undefined },
): number {
  const problems = error instanceof AnswerError ? concealed(error.problems, hide) : undefined;
  const kind = problems ? 'answers' : error instanceof Failure ? error.kind : 'server';
  const own = error instanceof Error ? error.message : `${error}`;
  const lines = problems?.map(problemLine) ?? [error instanceof Failure ? own : hide(own)];
  const advice = new Set(problems?.flatMap(({ code }) => ADVICE[code] ?? []));
  for (const line of [...lines, ...advice]) say(line);
  if (openFlow) say(`The flow is still open. To go on with it, pass --flow ${openFlow}`);
  if (isJson) printJson({ ok: false, error: kind, message: lines.join('\n'), problems, flow_id: openFlow });
  return EXIT_CODES[kind];
}
