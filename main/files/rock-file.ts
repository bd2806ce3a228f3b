import { modelsWithTargetId } from '../../shared/formats/firmware-models.ts';
import { parseRock } from '../../shared/formats/rock.ts';
import type { RockInfo } from '../../shared/plugins.ts';
import { errorAbout } from '../../shared/problem.ts';
import { ByteFile } from './byte-file.ts';

/** Several times the largest plugin, with its debugging symbols. */
const MAX_READ_BYTES = 32 * 1024 * 1024;

/** Every failure is a `FileError`. */
export function readRock(path: string): RockInfo {
  const file = new ByteFile(path);
  try {
    const header = parseRock(file.read(0, MAX_READ_BYTES));
    const players = modelsWithTargetId(header.targetId).map(({ name }) => name);
    return { ...header, players, sizeBytes: file.sizeBytes };
  } catch (error) {
    throw errorAbout(path, error);
  } finally {
    file.close();
  }
}
