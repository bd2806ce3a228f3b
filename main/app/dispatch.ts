import * as v from 'valibot';
import type { CallName } from '../../shared/api.ts';
import { CALL_SCHEMAS } from './call-schemas.ts';
import type { CallHandlers } from './ipc.ts';

/** Runs a call from the renderer, if it is known and its argument passes its schema. */
export function dispatch(handlers: CallHandlers, name: unknown, request: unknown): unknown {
  if (typeof name !== 'string' || !Object.hasOwn(CALL_SCHEMAS, name)) throw new Error('Unknown call');
  const handler = handlers[name as CallName] as (request: unknown) => unknown;
  return handler(v.parse(CALL_SCHEMAS[name as CallName], request));
}
