// Calls to a thread that block until it answers, for synchronous code that needs a library which loads asynchronously.
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker, workerData } from "node:worker_threads";
import { messageOf } from "./errors.js";

interface Line {
  readonly port: MessagePort;
  /** Counts the messages that have been posted to the caller. */
  readonly posted: Int32Array;
}

type Message<Answer> = { readonly answer: Answer } | { readonly failure: string } | { readonly share: number };

/** The thread failed, or ended. */
export class ThreadError extends Error {}

/** A caller that is blocked cannot hear that the thread has died, so a second thread starts it and listens. */
const WATCHER = `
  const { Worker, workerData: { program, port, posted, ended, watching } } = require("node:worker_threads");
  function end() {
    Atomics.store(ended, 0, 1);
    Atomics.add(posted, 0, 1);
    Atomics.notify(posted, 0);
  }
  Atomics.store(watching, 0, 1);
  Atomics.notify(watching, 0);
  try {
    const worker = new Worker(new URL(program), { workerData: { port, posted }, transferList: [port], execArgv: [] });
    worker.on("error", () => undefined).on("exit", end);
  } catch {
    end();
  }`;

/** A watcher that fails as it starts can tell no one, so it is given this long. */
const PATIENCE_MILLISECONDS = 30_000;

export type Call<Request, Answer> = (request: Request, progress?: (share: number) => void) => Answer;

interface Thread extends Line {
  readonly ended: Int32Array;
  readonly watcher: Worker;
}

function startThread(program: URL): Thread {
  const { port1: own, port2: port } = new MessageChannel();
  const [posted, ended, watching] = [0, 1, 2].map(() => new Int32Array(new SharedArrayBuffer(4)));
  const data = { program: program.href, port, posted, ended, watching };
  let watcher;
  try {
    watcher = new Worker(WATCHER, { eval: true, workerData: data, transferList: [port], execArgv: [] });
  } catch (error) {
    throw new ThreadError(`its thread cannot start: ${messageOf(error)}`);
  }
  watcher.on("error", () => undefined).unref();
  if (Atomics.wait(watching, 0, 0, PATIENCE_MILLISECONDS) === "timed-out") {
    throw new ThreadError("its thread does not start");
  }
  return { port: own, posted, ended, watcher };
}

function awaitAnswer<Answer>({ port, posted, ended }: Thread, progress?: (share: number) => void): Answer {
  for (;;) {
    const seen = Atomics.load(posted, 0);
    const message = receiveMessageOnPort(port)?.message as Message<Answer> | undefined;
    if (!message && Atomics.load(ended, 0)) throw new ThreadError("its thread has ended, or could not start");
    if (!message) Atomics.wait(posted, 0, seen);
    else if ("failure" in message) throw new ThreadError(message.failure);
    else if ("answer" in message) return message.answer;
    else progress?.(message.share);
  }
}

/** Calls a program that calls `serve`. Its thread starts at the first call, and does not keep the process alive. */
export function startBlocking<Request, Answer>(program: URL): Call<Request, Answer> {
  let thread: Thread | undefined;
  return (request, progress) => {
    thread ??= startThread(program);
    thread.port.postMessage(request);
    try {
      return awaitAnswer<Answer>(thread, progress);
    } catch (error) {
      // `progress` may have thrown. The answer that is still to come must never be taken for that of a later call.
      void thread.watcher.terminate();
      thread = undefined;
      throw error;
    }
  };
}

export function serve<Request, Answer>(
  answerTo: (request: Request, progress: (share: number) => void) => Promise<Answer>,
): void {
  const { port, posted } = workerData as Line;
  function post(message: Message<Answer>): void {
    port.postMessage(message);
    Atomics.add(posted, 0, 1);
    Atomics.notify(posted, 0);
  }
  port.on("message", (request: Request) => {
    answerTo(request, (share) => post({ share })).then(
      (answer) => post({ answer }),
      (error: unknown) => post({ failure: messageOf(error) }),
    );
  });
}
