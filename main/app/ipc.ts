import type { WebContents } from 'electron';
import {
  CALL_CHANNEL,
  EVENT_CHANNEL,
  type CallName,
  type Calls,
  type EventName,
  type Events,
} from '../../shared/api.ts';

export type CallHandlers = {
  [Name in CallName]: (
    ...request: Parameters<Calls[Name]>
  ) => ReturnType<Calls[Name]> | Promise<ReturnType<Calls[Name]>>;
};

/** Answers calls from the top frame of this page while it shows `pageUrl`, and from nowhere else. */
export function serveCalls(
  page: WebContents,
  pageUrl: string,
  answer: (name: unknown, request: unknown) => unknown,
): void {
  const { href } = new URL(pageUrl);
  page.ipc.handle(CALL_CHANNEL, ({ senderFrame }, name: unknown, request: unknown): unknown => {
    if (senderFrame?.parent !== null || senderFrame.url !== href) throw new Error('Unknown sender');
    return answer(name, request);
  });
}

export function sendEvent<Name extends EventName>(
  page: WebContents,
  name: Name,
  payload: Events[Name],
): void {
  if (!page.isDestroyed() && !page.isCrashed()) page.send(`${EVENT_CHANNEL}:${name}`, payload);
}
