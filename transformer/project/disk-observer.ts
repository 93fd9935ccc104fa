/** Is told of each look that a compiler takes at the disk, just before it takes it. Paths are absolute. */
export interface DiskObserver {
  readFile(name: string): void;
  /** Whether a file or a folder is there. */
  exists(name: string): void;
  realpath(name: string): void;
  /** What a folder holds. */
  entries(name: string): void;
}
