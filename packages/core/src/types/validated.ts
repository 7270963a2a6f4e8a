import type { DefaultMode, Infer, Input, Output, Side } from './infer.js';
import type { Marker } from './rules.js';

type MayBeAbsent<D, S extends Side> =
  D extends Marker<infer Kind, unknown, infer HasDefault>
    ? HasDefault extends true
      ? { input: true; output: false }[S]
      : Kind extends 'required'
        ? false
        : true
    : false;

type RestOf<Rest, S extends Side> = [Rest] extends [undefined] ? [] : Infer<Rest, S, DefaultMode>[];

type AllMayBeAbsent<A extends readonly unknown[], S extends Side> =
  false extends MayBeAbsent<A[number], S> ? false : true;

export type Arguments<A, Rest, S extends Side> = A extends readonly [infer Head, ...infer Tail]
  ? AllMayBeAbsent<A, S> extends true
    ? [Infer<Head, S, DefaultMode>?, ...Arguments<Tail, Rest, S>]
    : [
        Infer<Head, S, DefaultMode> | (MayBeAbsent<Head, S> extends true ? undefined : never),
        ...Arguments<Tail, Rest, S>,
      ]
  : RestOf<Rest, S>;

/** What the wrapped function may return. */
export type Returned<R> = [R] extends [undefined] ? unknown : Input<R> | Promise<Input<R>>;

export type Validated<A, Rest, R, Result, This> = (
  this: This,
  ...args: Arguments<A, Rest, 'input'>
) => [R] extends [undefined] ? Result : Result extends Promise<unknown> ? Promise<Output<R>> : Output<R>;
