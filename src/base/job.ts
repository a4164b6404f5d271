export interface Progress {
  /** What is happening, in words for the user. */
  label: string;
  /** From 0 to 1; absent while the total is not known. */
  fraction?: number;
}

/** What every long job accepts. */
export interface JobControl {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}
