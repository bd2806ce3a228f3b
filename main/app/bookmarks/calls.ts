import { basename } from 'node:path';
import { dialog } from 'electron';
import type { BookmarkCalls } from '../../../shared/bookmarks.ts';
import { formatClock } from '../../../shared/clock.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import { bookmarkFileOf } from '../../playback/bookmarks/bookmark-file.ts';
import { homeOf } from '../../playback/bookmarks/lists.ts';
import type { CallHandlers } from '../ipc.ts';
import type { Services } from '../services.ts';
import type { AskToBookmark } from './services.ts';

export function bookmarkHandlers({
  bookmarks,
  opener,
  player,
}: Services): Pick<CallHandlers, keyof BookmarkCalls> {
  const { store, lists, automatic } = bookmarks;
  return {
    'bookmarks.create': () => player.place && store.create(player.place),
    'bookmarks.confirm': () => automatic.confirm(),
    'bookmarks.currentFile': async () => player.place && bookmarkFileOf(homeOf(player.place)),
    'bookmarks.list': ({ file }) => (file === undefined ? lists.recent() : lists.of(file)),
    'bookmarks.marks': () => (player.place ? lists.marksAt(player.place) : []),
    'bookmarks.resume': async ({ id }) => (await opener.play(store.select(id))).hasStarted,
    'bookmarks.delete': ({ ids }) => store.delete(ids),
    'bookmarks.undoDelete': () => store.undoDelete(),
  };
}

/** With the system's own dialog, since the window has gone by then. */
export const askOnQuit: AskToBookmark = async ({ entry, seconds }) => {
  const { response } = await dialog.showMessageBox({
    type: 'question',
    title: t('system.appName'),
    message: t('bookmarks.question.title'),
    detail: t('bookmarks.question.text', { name: basename(entry.path), time: formatClock(seconds) }),
    buttons: [t('bookmarks.create'), t('bookmarks.question.no')],
    defaultId: 0,
    cancelId: 1,
  });
  return response === 0;
};
