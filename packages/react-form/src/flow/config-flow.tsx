import { type ComponentType, type ReactNode, useEffect, useId, useMemo, useRef, useState } from 'react';
import { getOwn } from '../../../core/src/internal.js';
import type { EntrySummary, FlowClient } from '../../../flow/src/index.js';
import {
  createSession,
  createTexts,
  english,
  englishErrors,
  englishFlow,
  flatten,
  humanize,
  isOurs,
  isPassing,
  isSuccess,
  type SessionOptions,
  type ShownResult,
  stepPathOf,
  type TextOptions,
  type Texts,
} from '../../../form/src/internal.js';
import { useVersion } from '../parts/context.js';
import type { AppearanceProps } from '../schema-form.js';
import { tabBookmarks } from './bookmark.js';
import { AbortStep, CreatedStep } from './steps/end.js';
import { ExternalStep } from './steps/external.js';
import { FormStep } from './steps/form.js';
import { MenuStep } from './steps/menu.js';
import { PassingStep } from './steps/passing.js';
import { ProgressStep } from './steps/progress.js';
import { Action, type StepProps } from './steps/step.js';

export interface ConfigFlowProps extends Pick<TextOptions, 'strings' | 'locale' | 'messages'>, AppearanceProps {
  client: FlowClient;
  handler: string;
  /** Reconfigures this entry. */
  entryId?: string | undefined;
  /** Continues this flow, such as one that discovery started. */
  flowId?: string | undefined;
  /**
   * Where in `strings` this flow's texts are, such as `options` or `component.hue.options`. Needed only where
   * neither the client's address nor the handler says so.
   */
  stringsPath?: string | undefined;
  /** The level of each step's heading. The default is 2. */
  headingLevel?: 1 | 2 | 3 | 4 | 5 | 6;
  /** Called at the end, if an entry was saved. The success page stays until you take the component away. */
  onDone?(entry: Partial<EntrySummary> & { title: string }): void;
  /** Called when the flow ends with no entry: `cancelled`, `expired`, or the reason of an abort. */
  onAbort?(reason: string): void;
}

const STEPS = {
  form: FormStep,
  menu: MenuStep,
  progress: ProgressStep,
  external: ExternalStep,
  create_entry: CreatedStep,
  abort: AbortStep,
  external_done: PassingStep,
  progress_done: PassingStep,
  next_flow: PassingStep,
};

function titleOf(result: ShownResult, texts: Texts): string | undefined {
  if (isPassing(result)) return undefined;
  if (result.type === 'create_entry' || result.type === 'abort')
    return texts.message(isSuccess(result) ? 'success' : 'aborted');
  const [stepTitle, flowTitle] = [texts.ofStep('title'), texts.shared('flow_title')].map(
    (text) => text && texts.fill(text),
  );
  // A backend may give a flow's title placeholders that only its own frontend can fill.
  const filledFlowTitle = flowTitle && !/\{\w+\}/.test(flowTitle) ? flowTitle : undefined;
  const integrationName = isOurs(result) ? undefined : texts.shared('title');
  return stepTitle || filledFlowTitle || integrationName || humanize(result.step_id ?? result.handler);
}

function Wizard(props: ConfigFlowProps) {
  const { strings, locale, messages, widgets, frame, className = '', headingLevel = 2 } = props;
  const options = useRef<SessionOptions>(props);
  useEffect(() => {
    options.current = props;
  });
  const [session] = useState(() => createSession(options, tabBookmarks));
  useVersion(session);
  useEffect(() => session.mount(), [session]);

  const { result, chain, moves, failure, retry } = session;
  const titleId = useId();
  const heading = useRef<HTMLHeadingElement>(null);
  // Focusing the heading is what announces a step. The first one leaves the page's focus alone.
  useEffect(() => {
    if (moves > 1) heading.current?.focus();
  }, [moves]);

  const flatStrings = useMemo(() => flatten(strings), [strings]);
  const origin = chain ?? { flowType: props.client.flowType, stringsPath: props.stringsPath };
  const withTexts = result && !isPassing(result) ? result : undefined;
  const step = withTexts && stepPathOf(flatStrings, withTexts, origin);
  const placeholders = withTexts?.description_placeholders;
  const formProps = { strings, locale, messages, widgets, frame, step, placeholders };
  const texts = createTexts(formProps, { ...english, ...englishErrors, ...englishFlow });
  const Step = getOwn(STEPS, `${result?.type}`) as ComponentType<StepProps> | undefined;
  const Heading = `h${headingLevel}` as const;
  const isDone = result && isSuccess(result);
  const title = result && titleOf(result, texts);
  return (
    <section className={`fw-flow ${isDone ? 'fw-done' : ''} ${className}`.trim()} aria-labelledby={title && titleId}>
      {title && (
        <Heading className="fw-title" id={titleId} ref={heading} tabIndex={-1}>
          {title}
        </Heading>
      )}
      {result && Step && <Step key={moves} result={result} session={session} texts={texts} formProps={formProps} />}
      {!Step && !failure && <p role="status">{texts.message('loading')}</p>}
      {failure && (
        <div className="fw-alert" role="alert">
          <p>{texts.message(failure)}</p>
          {(retry || result?.type === 'form') && (
            <Action onClick={retry ?? (() => heading.current?.parentElement?.querySelector('form')?.requestSubmit())}>
              {texts.message('retry')}
            </Action>
          )}
        </div>
      )}
    </section>
  );
}

/** A wizard for one flow. After a reload it resumes where this tab was. */
export const ConfigFlow = (props: ConfigFlowProps): ReactNode => (
  <Wizard key={JSON.stringify([props.client.name, props.handler, props.entryId, props.flowId])} {...props} />
);
