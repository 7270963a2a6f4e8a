import { type ComponentType, type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { getOwn } from '../../../core/src/values/shape.js';
import type { EntrySummary, FlowClient, FlowResult } from '../../../flow/src/wire.js';
import { english } from '../messages/en.js';
import { englishFlow } from '../messages/en-flow.js';
import { useVersion } from '../parts/context.js';
import type { AppearanceProps } from '../schema-form.js';
import { createTexts, humanize, type TextOptions, type Texts } from '../texts/texts.js';
import { createSession, type SessionOptions } from './session.js';
import { AbortStep, CreatedStep } from './steps/end.js';
import { ExternalStep } from './steps/external.js';
import { FormStep } from './steps/form.js';
import { MenuStep } from './steps/menu.js';
import { ProgressStep } from './steps/progress.js';
import { Action, type StepProps } from './steps/step.js';

export interface ConfigFlowProps extends Pick<TextOptions, 'strings' | 'locale' | 'messages'>, AppearanceProps {
  client: FlowClient;
  handler: string;
  /** Reconfigures this entry. */
  entryId?: string | undefined;
  /** Continues this flow, such as one that discovery started. */
  flowId?: string | undefined;
  /** The level of each step's heading. The default is 2. */
  headingLevel?: 1 | 2 | 3 | 4 | 5 | 6;
  /** Called once the entry is saved. The success page stays until you take the component away. */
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
};

function titleOf(result: FlowResult, texts: Texts): string {
  if (result.type === 'create_entry') return texts.message('success');
  if (result.type === 'abort') return texts.message('aborted');
  // A backend may give a flow's title placeholders that only its own frontend can fill.
  const written = [texts.ofStep('title'), texts.shared('flow_title')].map((text) => text && texts.fill(text));
  return (
    written.find((text, index) => text && !(index && /\{\w+\}/.test(text))) ??
    humanize(result.step_id ?? result.handler)
  );
}

function Wizard(props: ConfigFlowProps) {
  const { strings, locale, messages, widgets, frame, className = '', headingLevel = 2 } = props;
  const onEnd: SessionOptions['onEnd'] = (result) => {
    if (result.type === 'create_entry') props.onDone?.({ ...result.result, title: result.title });
    if (result.type === 'abort') props.onAbort?.(result.reason);
  };
  const options = useRef<SessionOptions>({ ...props, onEnd });
  useEffect(() => {
    options.current = { ...props, onEnd };
  });
  const [session] = useState(() => createSession(options));
  useVersion(session);
  useEffect(() => session.mount(), [session]);

  const { result, moves, failure, retry } = session;
  const titleId = useId();
  const heading = useRef<HTMLHeadingElement>(null);
  // Focusing the heading is what announces a step. The first one leaves the page's focus alone.
  useEffect(() => {
    if (moves > 1) heading.current?.focus();
  }, [moves]);

  const step = result && 'step_id' in result ? result.step_id : undefined;
  const formProps = { strings, locale, messages, widgets, frame, step, placeholders: result?.description_placeholders };
  const texts = createTexts(formProps, { ...english, ...englishFlow });
  const Step = getOwn(STEPS, `${result?.type}`) as ComponentType<StepProps> | undefined;
  const Heading = `h${headingLevel}` as const;
  const isDone = result?.type === 'create_entry';
  return (
    <section className={`fw-flow ${isDone ? 'fw-done' : ''} ${className}`.trim()} aria-labelledby={result && titleId}>
      {result && (
        <Heading className="fw-title" id={titleId} ref={heading} tabIndex={-1}>
          {titleOf(result, texts)}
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
