import type { Autosave } from "./autosave";
import type { Changes } from "./changes";
import { readLibrary, type SavedDialect } from "./storage";
import type { OwnDialect } from "./work";

/** The work that this browser has saved. */
export class Library {
  dialects: SavedDialect[] = [];
  /** The drafts. Null where nothing is stored. */
  autosave: Autosave | null = null;
  /** A dialect file as it last came from a template or from the disk, and so can be had again. */
  givenRules: string | undefined;

  constructor(private readonly changes: Changes) {}

  has(own: OwnDialect | undefined): boolean {
    return this.dialects.some(({ key, file }) => key === own?.key && file === own.file);
  }

  read(): void {
    this.dialects = readLibrary();
    this.changes.announce();
  }
}
