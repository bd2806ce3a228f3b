import type { LibraryStatus } from '../../../shared/library.ts';
import { problemFrom } from '../../../shared/problem.ts';
import type { Invocation } from '../command.ts';
import { pathsOf } from '../operands.ts';
import { withLibrary } from '../with-library.ts';

const CLEAR_LINE = '\r\x1b[K';

export function run({ operands, dataDir, print, fail, warn }: Invocation): Promise<void> {
  const showProgress = (text: string): void => {
    if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE + text);
  };
  return withLibrary({ dataDir, fail, warn }, async (library) => {
    for (const folder of await pathsOf(operands)) {
      try {
        library.addFolders([folder]);
      } catch (error) {
        fail(problemFrom(folder, error));
      }
    }
    library.changed.listen((status) => showProgress(describeProgress(status)));
    library.problems.listen((problem) => {
      showProgress('');
      fail(problem);
    });
    const counts = await library.scan();
    showProgress('');
    // Even with no change of its own: a scan that was killed has backed up nothing.
    library.file.backUp();
    print(counts, () =>
      Object.entries(counts)
        .map(([name, count]) => `${count} ${name}`)
        .join(', '),
    );
  });
}

function describeProgress({ scan }: LibraryStatus): string {
  if (!scan) return '';
  return scan.phase === 'finding'
    ? `Finding files: ${scan.totalFiles}`
    : `Reading tags: ${scan.doneFiles} of ${scan.totalFiles}`;
}
