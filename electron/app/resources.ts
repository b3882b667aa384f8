/** Where the files beside the code are. They differ between a build and the source, which tests run. */
export interface Resources {
  /** The absolute path of the entry point `<name>.worker.ts`, or of its bundle. */
  worker(name: string): string;
  /** The absolute path of a DejaVu font, such as `DejaVuSans.ttf`. */
  font(file: string): string;
}
