'use client';

export { flowClient } from './flow/client.js';
export { ConfigFlow, type ConfigFlowProps } from './flow/config-flow.js';
export type { Messages } from './messages/en.js';
export type { FrameProps } from './parts/frame.js';
export { SchemaForm, type SchemaFormProps } from './schema-form.js';
export type { FormErrors } from './store/errors.js';
export type { Strings } from './texts/texts.js';
export type { Widget, WidgetProps, Widgets } from './widgets/widget.js';
