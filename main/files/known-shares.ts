// Windows offers the user's credentials to any server that it is asked about, so a file may lead only to known ones.
import { foldName } from '../../shared/file-names.ts';
import type { Disk } from './disk.ts';

const UNC_START = '\\\\';

export interface KnownShare {
  /** A share's top, or the drive letter that is mapped to it. */
  root: string;
  /** Of the server, the share and any folders down to `root`, folded. */
  names: string[];
}

/** The shares that these paths are on, in their order. */
export async function sharesOf(paths: readonly string[], { rules, realPath }: Disk): Promise<KnownShare[]> {
  const shares: KnownShare[] = [];
  for (const root of new Set(paths.map((path) => rules.parse(path).root))) {
    const real = root.startsWith(UNC_START) ? root : await realPath(root);
    if (real.startsWith(UNC_START)) shares.push({ root, names: foldName(real).split('\\').filter(Boolean) });
  }
  return shares;
}

/** `names` begin with a server and a share. */
export const shareHolding = (
  names: readonly string[],
  shares: readonly KnownShare[],
): KnownShare | undefined =>
  shares.find((share) => share.names.every((name, at) => name === foldName(names[at] ?? '')));
