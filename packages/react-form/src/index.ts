'use client';

export { flowClient } from '../../form/src/flow/client.js';
export type { Messages } from '../../form/src/messages/en.js';
export type { FormErrors } from '../../form/src/store/errors.js';
export type { Strings } from '../../form/src/texts/texts.js';
export { ConfigFlow, type ConfigFlowProps } from './flow/config-flow.js';
export type { FrameProps } from './parts/frame.js';
export { SchemaForm, type SchemaFormProps } from './schema-form.js';
export type { Widget, WidgetProps, Widgets } from './widgets/widget.js';
