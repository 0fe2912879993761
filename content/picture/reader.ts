import type { Canvas } from "../../drivers/canvas.js";
import { FileDecoder } from "./file-decoder.js";
import { Fitter } from "./fitter.js";
import type { PictureOptions } from "./options.js";

/** Takes a picture file's bytes, split anywhere, and paints it on a canvas. After any error the canvas keeps what it had. */
export class PictureReader {
  readonly #fitter: Fitter;
  #decoder: FileDecoder | undefined;

  constructor(canvas: Canvas, options: PictureOptions) {
    this.#fitter = new Fitter(canvas, options);
    this.#decoder = new FileDecoder(this.#fitter, options);
  }

  push(bytes: Uint8Array): void {
    try {
      this.#openDecoder().push(bytes);
    } catch (error) {
      this.abort();
      throw error;
    }
  }

  /** Throws if the picture is incomplete. */
  end(): void {
    try {
      this.#openDecoder().end();
      this.#decoder = undefined;
      this.#fitter.finish();
    } catch (error) {
      this.abort();
      throw error;
    }
  }

  /** Harmless at any time. */
  abort(): void {
    this.#decoder = undefined;
    this.#fitter.abort();
  }

  #openDecoder(): FileDecoder {
    if (!this.#decoder) throw new Error("The picture has already ended or failed.");
    return this.#decoder;
  }
}
