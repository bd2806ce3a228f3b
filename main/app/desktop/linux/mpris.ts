// The Media Player Remote Interfacing Specification, version 2.2.
import { DBusError } from '@jellybrick/dbus-next';
import { t } from '../../../../shared/messages/catalogue.ts';
import type { RemoteActions } from '../../remote-handler.ts';
import type { Bus, Members, Property } from './bus.ts';
import { pathOfFileUrl } from './file-url.ts';
import { microsecondsOf } from './mpris-metadata.ts';
import { playerMembers, type PlayerParts } from './mpris-player.ts';

/** The name of spindle.desktop, and of its icon. */
export const DESKTOP_ENTRY = 'spindle';

const ROOT = 'org.mpris.MediaPlayer2';
const PATH = '/org/mpris/MediaPlayer2';
/** The desktop entry lists them all. Spindle goes by a file's name and content. */
const MIME_TYPES = [
  'audio/flac',
  'audio/mp4',
  'audio/mpeg',
  'audio/ogg',
  'audio/x-wav',
  'audio/x-mpegurl',
  'video/mpeg',
];

export interface MprisParts extends PlayerParts, RemoteActions {
  raise: () => void;
}

const constant = (signature: string, value: unknown): Property => ({ signature, get: () => value });

function rootMembers({ raise, quit }: MprisParts): Members {
  return {
    properties: {
      Identity: constant('s', t('system.appName')),
      DesktopEntry: constant('s', DESKTOP_ENTRY),
      CanQuit: constant('b', true),
      CanRaise: constant('b', true),
      HasTrackList: constant('b', false),
      SupportedUriSchemes: constant('as', ['file']),
      SupportedMimeTypes: constant('as', MIME_TYPES),
    },
    methods: { Raise: { run: raise }, Quit: { run: () => void setImmediate(quit) } },
  };
}

async function openUri(uri: string, open: RemoteActions['open']): Promise<void> {
  const path = pathOfFileUrl(uri);
  if (!path) throw new DBusError('org.freedesktop.DBus.Error.NotSupported', 'Spindle opens only local files');
  const [problem] = await open([path]);
  if (problem) throw new DBusError('org.freedesktop.DBus.Error.Failed', `${problem.path}: ${problem.cause}`);
}

export async function offerMpris(bus: Bus, parts: MprisParts): Promise<void> {
  const { properties, methods } = playerMembers(parts);
  bus.offer(PATH, ROOT, rootMembers(parts));
  const player = bus.offer(PATH, `${ROOT}.Player`, {
    properties,
    methods: { ...methods, OpenUri: { inSignature: 's', run: (uri: string) => openUri(uri, parts.open) } },
    signals: { Seeked: 'x' },
  });
  // Clients count the position on by themselves, so it is never announced.
  const announced = Object.keys(properties).filter((name) => name !== 'Position' && name !== 'CanControl');
  const unfollow = parts.nowPlaying.follow(({ positionSeconds }, hasJumped) => {
    player.announceChanges(announced);
    if (hasJumped) player.signal('Seeked', microsecondsOf(positionSeconds));
  });
  bus.lost.listen(unfollow);
  // A Spindle with another data folder may be running.
  const name = `${ROOT}.${DESKTOP_ENTRY}`;
  if (!(await bus.claim(name))) await bus.claim(`${name}.instance${process.pid}`);
}
