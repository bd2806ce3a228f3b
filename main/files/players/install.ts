import { basename, dirname } from 'node:path';
import { t } from '../../../shared/messages/catalogue.ts';
import type { InstallPlan, MountedPlayer } from '../../../shared/players.ts';
import { FileError, problemFrom } from '../../../shared/problem.ts';
import { open, readFile, rename, rm } from '../file-system.ts';
import { readFirmwareFile } from './firmware-file.ts';
import { offerFor } from './install-plan.ts';
import { syncFolder, type PlayerDisk } from './player-disk.ts';

/** Copies the file at `path` to the player, if the plan for that still has the `seal` that the user agreed to. */
export async function install(
  path: string,
  player: MountedPlayer,
  seal: string,
  disk: PlayerDisk,
): Promise<InstallPlan> {
  const file = await readFirmwareFile(path);
  const offer = await offerFor(file, player, disk);
  if ('refusal' in offer) throw new FileError(path, t(`firmware.refusal.${offer.refusal}`));
  if (offer.plan.seal !== seal) throw new FileError(path, t('firmware.failed.changed'));

  const { destination, backup } = offer.plan;
  const failure = (error: unknown, aftermath: string): FileError =>
    new FileError(destination, `${problemFrom(destination, error).cause}. ${aftermath}`);
  try {
    if (backup) await backUp(destination, backup, disk);
  } catch (error) {
    throw failure(error, t('firmware.failed.untouched'));
  }
  try {
    await disk.replace(destination, file.bytes);
    await verify(destination, file.bytes, disk);
  } catch (error) {
    throw failure(error, await undo(offer.plan));
  }
  return offer.plan;
}

async function verify(path: string, bytes: Uint8Array, disk: PlayerDisk): Promise<void> {
  if (!(await disk.holds(path, bytes))) throw new Error(t('firmware.failed.differs'));
}

/** A copy, not a rename: the player has a file to start from at every moment. */
async function backUp(path: string, backup: string, disk: PlayerDisk): Promise<void> {
  const bytes = await readFile(path);
  const file = await open(backup, 'wx');
  try {
    await file
      .writeFile(bytes)
      .then(() => file.sync())
      .finally(() => file.close());
    await verify(backup, bytes, disk);
  } catch (error) {
    await rm(backup, { force: true });
    throw error;
  }
}

/** Renames rather than writes, since the disk has just failed at that. Answers with how things now stand. */
async function undo({ destination, backup }: InstallPlan): Promise<string> {
  try {
    await (backup ? rename(backup, destination) : rm(destination, { force: true }));
    await syncFolder(dirname(destination));
    return t(backup ? 'firmware.failed.restored' : 'firmware.failed.untouched');
  } catch {
    const name = basename(destination);
    return backup
      ? t('firmware.failed.restoreByHand', { backup: basename(backup), name })
      : t('firmware.failed.removeByHand', { name });
  }
}
