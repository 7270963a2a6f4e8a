import { options } from 'preact';

interface ElementProps {
  type?: unknown;
  spellCheck?: unknown;
  onChange?: ((event: Event) => void) | undefined;
}

/** Changes the props of an HTML element, in place, where Preact would do something else with them than React does. */
function evenOut(props: ElementProps): void {
  // Preact writes no attribute for `false`, which would hand a secret that is shown to the spelling checker.
  if (props.spellCheck === false) props.spellCheck = 'false';

  // Before a submit, a form sends each input an `input` event. React knows that this has changed nothing, where
  // Preact would make black of a colour that is not set.
  const { type, onChange } = props;
  if (type === 'color' && onChange) {
    Object.assign(props, { onChange: (event: Event) => event.isTrusted && onChange(event), onChangeCapture: onChange });
  }
}

/** Closes the gaps between `preact/compat` and React that matter to a form. */
export function evenOutPreact(): void {
  const compat = options.vnode;
  options.vnode = (node) => {
    if (typeof node.type === 'string') evenOut(node.props as ElementProps);
    compat?.(node);
  };
  // React runs the effects of a keystroke before anything else can happen. Preact would wait for a frame.
  options.requestAnimationFrame = (runEffects) => queueMicrotask(runEffects);
}
