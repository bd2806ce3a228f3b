import { ipcMain, type WebContents } from 'electron';
import * as v from 'valibot';
import {
  CALL_CHANNEL,
  EVENT_CHANNEL,
  type CallName,
  type Calls,
  type EventName,
  type Events,
} from '../../shared/api.ts';
import { CALL_SCHEMAS } from './call-schemas.ts';

export type CallHandlers = {
  [Name in CallName]: (
    ...request: Parameters<Calls[Name]>
  ) => ReturnType<Calls[Name]> | Promise<ReturnType<Calls[Name]>>;
};

/** Answers calls from the top frame of this page, and from nowhere else. */
export function serveCalls(page: WebContents, handlers: CallHandlers): void {
  ipcMain.handle(CALL_CHANNEL, (event, name: unknown, request: unknown): unknown => {
    if (event.sender !== page || event.senderFrame?.parent !== null) throw new Error('Unknown sender');
    if (typeof name !== 'string' || !Object.hasOwn(CALL_SCHEMAS, name)) throw new Error('Unknown call');
    const handler = handlers[name as CallName] as (request: unknown) => unknown;
    return handler(v.parse(CALL_SCHEMAS[name as CallName], request));
  });
}

export function sendEvent<Name extends EventName>(
  page: WebContents,
  name: Name,
  payload: Events[Name],
): void {
  if (!page.isDestroyed() && !page.isCrashed()) page.send(`${EVENT_CHANNEL}:${name}`, payload);
}
