// Fails a run on an unhandled error, as Vitest would, except on one of Vitest's own: version 3 gives up on a message
// to its runner after a minute, and a synchronous test that lasts as long hears no answer, although it came.

const UNHEARD_ANSWER = /^\[vitest-worker\]: Timeout calling "onTaskUpdate"/;

export default class ErrorsReporter {
  onTestRunEnd(_modules, errors) {
    if (errors.some(({ message }) => !UNHEARD_ANSWER.test(message))) process.exitCode = 1;
  }
}
