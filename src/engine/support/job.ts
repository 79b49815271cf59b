/** Asked often by long synchronous work, which returns what it has once the answer is true. */
export type ShouldStop = () => boolean;

export const neverStop: ShouldStop = () => false;

export const ENDINGS = ['completion', 'time limit', 'cancellation'] as const;
export type Ending = (typeof ENDINGS)[number];

/** How long asynchronous work reports its progress and learns that it should end. */
export interface Job<Progress> {
  report(progress: Progress): void;
  /** Lets pending messages in, then says whether the job was cancelled or is out of time. */
  stopped(): Promise<boolean>;
}

/** A job that nobody watches and that runs to its end. */
export const unattended: Job<unknown> = { report: () => undefined, stopped: () => Promise.resolve(false) };
