import { Option, type Command } from 'commander';
import { LAUNCH_NAMES, type Launch } from '../engine/circuit/transitions';

export interface ModelOptions {
  readonly model?: 'stuck-at' | 'transition';
  readonly launch?: Launch;
}

export function withModelOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--model <name>', 'the fault model (default: stuck-at)').choices(['stuck-at', 'transition']),
    )
    .addOption(
      new Option('--launch <how>', 'what starts a transition (default: capture)')
        .choices(LAUNCH_NAMES)
        .implies({ model: 'transition' }),
    );
}
