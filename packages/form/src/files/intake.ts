// The way of a file into a field: what is refused before reading, and which of several reads counts.
import { brokenLimit, type FileName, getOwn } from '../../../core/src/internal.js';
import { englishErrors } from '../messages/en-errors.js';
import { englishFiles } from '../messages/en-files.js';
import type { AnyField, Problem } from '../store/field.js';
import type { FileRead } from '../store/file-reads.js';
import { createSignal, notify, type Signal } from '../store/signal.js';
import { fileErrorOf } from '../texts/file-texts.js';
import type { Texts } from '../texts/texts.js';
import { limitsOf, valueOfFile } from './content.js';
import type { Taken } from './taken.js';

/** A file that a person has picked, in a browser or by its path. */
export interface OfferedFile extends FileName {
  size: number;
  isFolder?: boolean | undefined;
  read(): Promise<ArrayBuffer>;
}

/** Why the last file was not taken. It blocks no submit, since the field still holds what it held. */
export interface Refusal extends Problem {
  name?: string;
}

function limitProblem(field: AnyField, file: FileName & { size: number }): Problem | undefined {
  const limits = limitsOf(field, file);
  const fault = brokenLimit(file, limits);
  return fault && { code: 'file', params: { ...limits, fault } };
}

async function take(field: AnyField, file: OfferedFile): Promise<Taken> {
  const content = await file.read().catch(() => undefined);
  if (!content) return { error: { code: 'file_unreadable' } };
  // It may have grown since it was picked.
  const error = limitProblem(field, { ...file, size: content.byteLength });
  return error ? { error } : valueOfFile(field, file, new Uint8Array(content));
}

export function refusalText({ name, code = '', params = {} }: Refusal, field: AnyField, texts: Texts): string {
  const own = code === 'file' ? getOwn(field.messages, code) : undefined;
  const written = texts.shared('error', `${own ?? code}`) ?? own;
  const [key, values] = code === 'file' ? fileErrorOf(params, texts.locale) : [code, params];
  const reason = written ? texts.fill(`${written}`) : texts.message(key, values, { ...englishErrors, ...englishFiles });
  return name === undefined ? reason : texts.message('file_refused', { name, reason }, englishFiles);
}

interface Progress {
  /** The name of the file that is being read. */
  reading?: string | undefined;
  refusal?: Refusal | undefined;
  /** The name of the file that the field's value came from. */
  source?: string | undefined;
}

export interface Intake extends Progress, Signal {
  /** Takes what was picked or dropped. Gives the read, unless that is refused at once. An older read is dropped. */
  offer(field: AnyField, files: readonly OfferedFile[], onValue: (value: unknown) => void): FileRead | undefined;
  /** Drops a read that is under way, and all that was said of the last file. */
  cancel(): void;
  /** Hears of the field's new value. One from elsewhere, typed or set by code, wins over a file that is being read. */
  follow(value: unknown): void;
}

export function createIntake(): Intake {
  /** Ends the read that is under way. A submit that waits for it goes on only if another takes its place. */
  let stop: ((hasSuccessor: boolean) => void) | undefined;
  let given: { value: unknown } | undefined;

  function update(state: Progress): void {
    stop = undefined;
    Object.assign(intake, { reading: undefined, refusal: undefined, source: undefined }, state);
    notify(intake);
  }

  function cancel(): void {
    stop?.(false);
    given = undefined;
    if (intake.reading ?? intake.refusal ?? intake.source) update({});
  }

  function start(field: AnyField, file: OfferedFile, onValue: (value: unknown) => void): FileRead {
    const { name } = file;
    stop?.(true);
    update({ reading: name });
    let isStopped = false;
    const done = new Promise<boolean>((resolve, reject) => {
      stop = (hasSuccessor) => {
        isStopped = true;
        resolve(hasSuccessor);
      };
      const finish = (taken: Taken) => {
        if (isStopped) return;
        update(taken.error ? { refusal: { ...taken.error, name } } : { source: name });
        if (!taken.error) {
          given = taken;
          onValue(taken.value);
        }
        resolve(!taken.error);
      };
      take(field, file).then(finish).catch(reject);
    });
    return { done, cancel };
  }

  const intake: Intake = {
    ...createSignal(),
    cancel,
    follow(value) {
      if (!given || given.value !== value) cancel();
    },
    offer(field, files, onValue) {
      const [file] = files;
      if (!file) return undefined;
      const problem = file.isFolder ? { code: 'file_folder' } : limitProblem(field, file);
      const refusal = files.length > 1 ? { code: 'file_several' } : problem && { ...problem, name: file.name };
      if (!refusal) return start(field, file, onValue);
      cancel();
      update({ refusal });
      return undefined;
    },
  };
  return intake;
}
