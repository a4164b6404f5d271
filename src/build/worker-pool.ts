import type { GzipPiece } from '../archive/gzip-pieces';
import type { Bytes } from '../base/bytes';
import { InputError } from '../base/errors';

export interface PieceWorker {
  /** The worker answers each piece, in the order sent. */
  send(bytes: Bytes): void;
  stop(): void;
}

export interface PieceWorkerEvents {
  onPiece(piece: GzipPiece): void;
  onDeath(reason: string): void;
}

interface Task {
  bytes: Bytes;
  resolve(piece: GzipPiece): void;
  reject(error: Error): void;
}

interface Slot {
  worker: PieceWorker;
  tasks: Task[];
}

// A worker has pieces waiting, so that it stays busy while the thread that feeds it is.
const TASKS_PER_WORKER = 4;
// Beyond this, the one thread that reads and hashes cannot keep up.
const MAX_WORKERS = 8;

/** Shares pieces among workers, which start when first needed and again after a failure. */
export class WorkerPool {
  private slots: Slot[] = [];
  private waiting: Task[] = [];

  constructor(
    private readonly cores: number,
    private readonly startWorker: (events: PieceWorkerEvents) => PieceWorker,
  ) {}

  readonly compress = (bytes: Bytes): Promise<GzipPiece> =>
    new Promise((resolve, reject) => {
      this.waiting.push({ bytes, resolve, reject });
      this.dispatch();
    });

  /** Starts every worker now, so that they load while there is other work to do. */
  warmUp(): void {
    while (this.canGrow()) this.addSlot();
  }

  /** Ends the workers, and fails whatever they had not finished. */
  stop(error = new Error('Compression was stopped.')): void {
    const { slots, waiting } = this;
    [this.slots, this.waiting] = [[], []];
    for (const { worker } of slots) worker.stop();
    for (const task of [...slots.flatMap(({ tasks }) => tasks), ...waiting]) task.reject(error);
  }

  private canGrow(): boolean {
    return this.slots.length < Math.min(this.cores, MAX_WORKERS);
  }

  private dispatch(): void {
    for (let task = this.waiting[0]; task; task = this.waiting[0]) {
      let [slot] = this.slots.toSorted((a, b) => a.tasks.length - b.tasks.length);
      if (!slot || (slot.tasks.length > 0 && this.canGrow())) slot = this.addSlot();
      if (slot.tasks.length >= TASKS_PER_WORKER) return;
      this.waiting.shift();
      slot.tasks.push(task);
      slot.worker.send(task.bytes);
    }
  }

  private addSlot(): Slot {
    const tasks: Task[] = [];
    const worker = this.startWorker({
      onPiece: (piece) => {
        tasks.shift()?.resolve(piece);
        this.dispatch();
      },
      onDeath: (reason) => {
        if (!this.slots.includes(slot)) return;
        this.stop(new InputError(`A compression worker stopped (${reason}). Build again.`));
      },
    });
    const slot = { worker, tasks };
    this.slots.push(slot);
    return slot;
  }
}
