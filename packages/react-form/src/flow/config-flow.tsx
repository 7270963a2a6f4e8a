import { type ComponentType, Fragment, type ReactNode, useEffect, useId, useMemo, useRef } from 'react';
import { getOwn } from '../../../core/src/internal.js';
import type { FlowResult } from '../../../flow/src/index.js';
import type { StepAnswer } from '../../../flow/src/internal.js';
import {
  createTexts,
  english,
  englishErrors,
  englishFlow,
  flatten,
  isSuccess,
  stepPathOf,
  type TextOptions,
  titleOf,
} from '../../../form/src/internal.js';
import { defaultComponents } from '../look/default-components.js';
import { defaultFlowComponents } from '../look/default-flow-components.js';
import { type AppearanceProps, withOverrides } from '../look/kit.js';
import { elementById } from '../parts/element-by-id.js';
import { Stages } from './stages.js';
import { AbortStep, CreatedStep } from './steps/end.js';
import { ExternalStep } from './steps/external.js';
import { FormStep } from './steps/form.js';
import { MenuStep } from './steps/menu.js';
import { PassingStep } from './steps/passing.js';
import { ProgressStep } from './steps/progress.js';
import { Action, type StepProps } from './steps/step.js';
import { type FlowHandle, type FlowOptions, identityOf, useSession } from './use-flow.js';

export interface ConfigFlowProps extends FlowOptions, Pick<TextOptions, 'strings'>, AppearanceProps {
  /**
   * Where in `strings` this flow's texts are, such as `options` or `component.hue.options`. Needed only where
   * neither the client's address nor the handler says so.
   */
  stringsPath?: string | undefined;
  /** The level of each step's heading. The default is 2. */
  headingLevel?: 1 | 2 | 3 | 4 | 5 | 6;
  /** Draws a step. `standard` is its heading and content as they would be drawn. */
  renderStep?(result: FlowResult, standard: ReactNode, flow: FlowHandle): ReactNode;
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

/** Focusing the heading is what announces a step. A step that a program draws may have its own, or none. */
function announce(wizard: HTMLElement, titleId: string): void {
  const target = elementById(wizard, titleId) ?? wizard.querySelector<HTMLElement>('h1,h2,h3,h4,h5,h6') ?? wizard;
  target.tabIndex = -1;
  target.focus();
}

function Wizard(props: ConfigFlowProps) {
  const { strings, locale, messages, widgets, frame, renderStep, headingLevel = 2 } = props;
  const [flow, session] = useSession(props);
  const { result, chain, moves, retry } = session;
  const titleId = useId();
  const element = useRef<HTMLElement>(null);
  // The first step leaves the page's focus alone.
  useEffect(() => {
    if (moves > 1 && element.current) announce(element.current, titleId);
  }, [moves, titleId]);

  const flatStrings = useMemo(() => flatten(strings), [strings]);
  const origin = chain ?? { flowType: props.client.flowType, stringsPath: props.stringsPath };
  const step = flow.result && stepPathOf(flatStrings, flow.result, origin);
  const placeholders = flow.result?.description_placeholders;
  const formProps = { strings, locale, messages, widgets, frame, components: props.components, step, placeholders };
  const catalog = { ...english, ...englishErrors, ...englishFlow };
  const texts = createTexts(formProps, catalog);
  const textsOf = ({ step_id, description_placeholders }: StepAnswer) => {
    const earlier = flow.result && stepPathOf(flatStrings, flow.result, origin, step_id);
    return createTexts({ ...formProps, step: earlier, placeholders: description_placeholders }, catalog);
  };
  const components = withOverrides({ ...defaultComponents, ...defaultFlowComponents }, props.components);
  const { Root, Heading, Text, Alert } = components;
  const Step = getOwn(STEPS, `${result?.type}`) as ComponentType<StepProps> | undefined;
  const isDone = !!result && isSuccess(result);
  const title = result && titleOf(result, texts);
  const ownClasses = props.components?.Root ? [] : ['fw-flow', isDone && 'fw-done'];
  const resend = retry ?? (result?.type === 'form' && (() => element.current?.querySelector('form')?.requestSubmit()));

  const standard = result && Step && (
    <>
      {title && (
        <Heading level={headingLevel} isDone={isDone} id={titleId} tabIndex={-1}>
          {title}
        </Heading>
      )}
      <Step {...{ result, session, texts, components, formProps, headingLevel, textsOf }} />
    </>
  );
  return (
    <section
      ref={element}
      className={[...ownClasses, props.className].filter(Boolean).join(' ') || undefined}
      aria-label={title}
    >
      <Root>
        {result && <Stages {...{ result, session, texts, components }} />}
        <Fragment key={moves}>
          {renderStep && flow.result ? renderStep(flow.result, standard, flow) : standard}
        </Fragment>
        {!Step && !flow.failure && (
          <Text variant="description" role="status">
            {texts.message('loading')}
          </Text>
        )}
        {flow.failure && (
          <Alert role="alert" action={resend && <Action {...{ texts, components }} action="retry" onClick={resend} />}>
            <p>{flow.failure}</p>
          </Alert>
        )}
      </Root>
    </section>
  );
}

/** A wizard for one flow. After a reload it resumes where this tab was. */
export const ConfigFlow = (props: ConfigFlowProps): ReactNode => <Wizard key={identityOf(props)} {...props} />;
