import type { StepAnswer } from '../../../../flow/src/internal.js';
import { reviewOf } from '../../../../form/src/internal.js';
import type { HeadingProps } from '../../look/components.js';
import { pressing, type StepProps } from './step.js';

/** The answers of a review, step by step. */
export function Review(props: StepProps & { answers: readonly StepAnswer[] }) {
  const { answers, session, texts, textsOf, headingLevel, components } = props;
  const level = Math.min(headingLevel + 1, 6) as HeadingProps['level'];
  const edit = texts.message('edit');
  return reviewOf(answers, textsOf).map(({ title, lines, back }) => (
    <components.Answers
      key={title}
      title={title}
      level={level}
      lines={lines}
      note={lines.length ? undefined : texts.message('answer_none')}
      action={
        back && (
          <components.Button
            variant="small"
            action="edit"
            aria-label={texts.message('action', { action: edit, label: title })}
            {...pressing(() => session.back(back), session.isBusy)}
          >
            {edit}
          </components.Button>
        )
      }
    />
  ));
}
