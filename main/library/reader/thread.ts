import { parentPort } from 'node:worker_threads';
import { problemFrom } from '../../../shared/problem.ts';
import type { CodePageSetting } from '../../../shared/settings.ts';
import { statSync } from '../../files/file-system.ts';
import { folderCover, trackCover } from '../../tags/covers.ts';
import { readFingerprintedTags, readTags } from '../../tags/read-tags.ts';
import type { Reply } from './thread-pool.ts';

const TASKS = {
  tags: readTags,
  fingerprintedTags: readFingerprintedTags,
  cover: (path: string, setting: CodePageSetting) =>
    (statSync(path).isDirectory() ? folderCover : trackCover)(path, setting),
};

export type Tasks = typeof TASKS;

export interface ReadRequest {
  task: keyof Tasks;
  path: string;
  codePageSetting: CodePageSetting;
}

async function answer({ task, path, codePageSetting }: ReadRequest): Promise<void> {
  let reply: Reply;
  try {
    reply = { value: await TASKS[task](path, codePageSetting) };
  } catch (error) {
    reply = { cause: problemFrom(path, error).cause };
  }
  parentPort?.postMessage(reply);
}

let previous = Promise.resolve();
parentPort?.on('message', (request: ReadRequest) => {
  previous = previous.then(() => answer(request));
});
