'use client';

export { flowClient } from '../../form/src/index.js';
export type { FormErrors, Messages, Strings } from '../../form/src/internal.js';
export { ConfigFlow, type ConfigFlowProps } from './flow/config-flow.js';
export type { FrameProps } from './parts/frame.js';
export { SchemaForm, type SchemaFormProps } from './schema-form.js';
export type { Widget, WidgetProps, Widgets } from './widgets/widget.js';
