import { choiceName, type FieldState, listingOf, meaningOf } from '../../../form/src/internal.js';
import { ChoiceBox } from '../parts/choice-box.js';
import { useForm } from '../parts/context.js';
import { Pending } from '../parts/deferred.js';
import type { LeafProps } from '../widgets/widget.js';

/** The combobox of a field whose options come from a `source`. */
export function SourceBox(props: LeafProps & { state?: FieldState }) {
  const { state } = props;
  const { texts } = useForm();
  const offer = state?.live?.source;
  if (!state || !offer) return <Pending {...props} />;
  return (
    <ChoiceBox
      {...props}
      isMultiple={state.widget === 'multi_source'}
      takesAny={offer.takesText}
      nameOf={(value) => choiceName(state, texts, value)}
      meaning={(text) => meaningOf(state, offer, texts, text)}
      list={(chosen) => listingOf(state, offer, texts, chosen)}
      onSearch={offer.search}
      onEnd={offer.more}
    />
  );
}
