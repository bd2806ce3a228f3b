import type { BrowserWindow } from 'electron';
import { fitName } from '../../../shared/file-names.ts';
import type { ExportStyle } from '../../../shared/playlists.ts';
import type { SmartCalls, SmartPlaylist } from '../../../shared/smart/playlists.ts';
import type { CallHandlers } from '../ipc.ts';
import { outcomeOf } from '../outcome.ts';
import { desktopOf } from '../playlists/calls.ts';
import type { Exported } from '../playlists/export.ts';
import type { Services } from '../services.ts';

export function smartHandlers(
  services: Services,
  window: BrowserWindow,
): Pick<CallHandlers, keyof SmartCalls> {
  const { smartPlaylists } = services;
  const { lists } = services.library;

  async function exportAs(playlist: SmartPlaylist, style: ExportStyle): Promise<Exported | undefined> {
    const targetPath = await desktopOf(window).pickExportPath(fitName(playlist.name).replaceAll(';', '_'));
    if (targetPath === undefined) return undefined;
    const { exportTracks } = await import('../playlists/export.ts');
    const { tracks } = await lists.playable({ query: { rules: playlist } });
    return exportTracks(services, tracks, { targetPath, style });
  }

  return {
    'smart.list': () => smartPlaylists.list(),
    'smart.save': ({ playlists }) => smartPlaylists.save(playlists),
    'smart.delete': ({ ids }) => smartPlaylists.delete(ids),
    'smart.summary': ({ ruleSet }) => lists.matcher.summary(ruleSet),
    'smart.page': async ({ ruleSet, ...page }) => ({
      ...(await lists.matcher.update(ruleSet)),
      ...lists.tracks({ ...page, query: { rules: ruleSet } }),
    }),
    'smart.export': ({ playlist, style }) => outcomeOf(playlist.name, exportAs(playlist, style)),
  };
}
