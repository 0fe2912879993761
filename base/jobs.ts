type Job = () => Promise<void>;

/** Runs jobs one at a time, in order. One that waits costs only its function, where a chain of promises takes 2 KB a link on XS. */
export class Jobs {
  /** The first is under way. */
  readonly #jobs: Job[] = [];
  readonly #onError: (error: unknown) => void;
  readonly #onEnded: (() => void) | undefined;
  #work: Promise<void> | undefined;

  /** `onEnded` follows each job. Neither listener may throw. */
  constructor(onError: (error: unknown) => void, onEnded?: () => void) {
    this.#onError = onError;
    this.#onEnded = onEnded;
  }

  get isBusy(): boolean {
    return this.#jobs.length > 0;
  }

  /** Resolves when no job is left. */
  get work(): Promise<void> {
    return this.#work ?? Promise.resolve();
  }

  /** The job starts only after the caller has returned. */
  add(job: Job): void {
    this.#jobs.push(job);
    this.#work ??= this.#run();
  }

  async #run(): Promise<void> {
    await Promise.resolve();
    while (this.isBusy) {
      try {
        await this.#jobs[0]();
      } catch (error) {
        this.#onError(error);
      }
      this.#jobs.shift();
      this.#onEnded?.();
    }
    this.#work = undefined;
  }
}
