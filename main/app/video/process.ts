// The utility process that reads one video. It talks to the page directly, and ends when the page lets go.
import type { MessagePortMain } from 'electron';
import { problemFrom } from '../../../shared/problem.ts';
import type { FeedItem, FeedRequest } from '../../../shared/video/protocol.ts';
import { Feed } from '../../decoders/video/feed.ts';
import { openVideo } from '../../decoders/video/open-video.ts';

function serve(path: string, port: MessagePortMain): void {
  const send = (item: FeedItem): void => port.postMessage(item);
  let feed: Feed | undefined;
  let nextStep: NodeJS.Immediate | undefined;

  function attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      feed = undefined;
      send({ kind: 'failed', cause: problemFrom(path, error).cause });
    }
  }

  function stepSoon(): void {
    nextStep ??= setImmediate(() => {
      nextStep = undefined;
      attempt(() => feed?.step() && stepSoon());
    });
  }

  port.on('message', ({ data }) => {
    feed?.obey(data as FeedRequest);
    stepSoon();
  });
  port.on('close', () => process.exit(0));
  port.start();
  attempt(() => {
    const source = openVideo(path);
    feed = new Feed(source, send);
    send({ kind: 'opened', info: source.info });
  });
}

// Main sends the file with its port, and from then on only its watchdog's pings.
process.parentPort.on('message', ({ data, ports: [port] }) =>
  port ? serve(data as string, port) : process.parentPort.postMessage('pong'),
);
