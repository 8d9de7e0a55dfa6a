package plaid.compiler.disk;

/**
 * A question that was put to the file system, and its answer.
 *
 * @param detail the rest of the question, or nothing
 */
public record Probe(Kind kind, String path, String detail, String answer) {
  /** What was asked. */
  public enum Kind {
    /** Whether a directory has an entry, whose name is the detail. */
    ENTRY,
    IS_DIRECTORY,
    IS_FILE,
    /** Every name in a directory. */
    LISTING,
    /** The names in a directory that have the detail as their extension. */
    SELECTION,
    CONTENT,
    STAMP,
    MODIFIED,
    IDENTITY
  }
}
