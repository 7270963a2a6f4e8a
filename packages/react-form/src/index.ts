'use client';

export { SchemaForm, type SchemaFormProps } from './schema-form.js';

// A bundle has its modules in the order of their first import, and gzip does better with like beside like. So that line
// is first, and brings the describer, then the model, then the markup.

export { flowClient } from '../../form/src/index.js';
export type { FieldPath, FormErrors, FormValues, Messages, Strings } from '../../form/src/internal.js';
export { ConfigFlow, type ConfigFlowProps } from './flow/config-flow.js';
export { type FlowHandle, useFlow } from './flow/use-flow.js';
export type { Components } from './look/components.js';
export type { Controls } from './look/controls.js';
export { createWidgets } from './look/create-widgets.js';
export type { FrameProps } from './look/frame-props.js';
export type { Kit } from './look/kit.js';
export { FormAction } from './open/form-action.js';
export type { FormHandle } from './open/form-handle.js';
export { FormField, RemainingFields } from './open/layout.js';
export { useFieldValue } from './open/use-field-value.js';
export { useSchemaForm } from './open/use-schema-form.js';
export type { Widget, WidgetProps, Widgets } from './widgets/widget.js';
