import type { Problem } from '../../shared/problem.ts';
import type { Player } from '../playback/player.ts';
import type { RemoteHandler } from '../playback/remote/server.ts';

export interface RemoteActions {
  open: (paths: string[]) => Promise<Problem[]>;
  quit: () => void;
}

/** What `spindle ctl`, and a second `spindle PATH`, do to the running window. */
export function createRemoteHandler(player: Player, actions: RemoteActions): RemoteHandler {
  return async (command) => {
    let problems: Problem[] = [];
    if (command.name === 'open') problems = await actions.open(command.paths);
    else if (command.name === 'seek') player.seek(command.seconds);
    else if (command.name === 'quit') setImmediate(actions.quit);
    else if (command.name !== 'status') player[command.name]();

    const { status: state, current, positionSeconds: position, durationSeconds: duration } = player.state;
    return {
      status: { state, path: current?.path, position, duration },
      problems,
    };
  };
}
