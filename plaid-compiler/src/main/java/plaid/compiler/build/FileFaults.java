package plaid.compiler.build;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import plaid.compiler.source.Diagnostic;

/** Puts a failed read or write in the user's words. */
public final class FileFaults {
  private FileFaults() {}

  public static Diagnostic cannotRead(IOException cause) {
    return Diagnostic.error(null, "cannot read " + describe(cause))
        .withHint("check the name, and that you are allowed to read it");
  }

  public static Diagnostic cannotWrite(IOException cause) {
    return Diagnostic.error(null, "cannot write " + describe(cause))
        .withHint("put that right, or choose another place for the output");
  }

  /** The fault, with this path if it has none, as that of a full disk has not. */
  static IOException naming(Path path, IOException fault) {
    return fault instanceof FileSystemException
        ? fault
        : new FileSystemException(path.toString(), null, fault.getMessage());
  }

  private static String describe(IOException cause) {
    if (!(cause instanceof FileSystemException fault)) {
      return "a file: " + cause.getMessage();
    }
    return fault.getFile() + ": " + reason(fault);
  }

  private static String reason(FileSystemException fault) {
    if (fault.getReason() != null) {
      return fault.getReason();
    } else if (fault instanceof AccessDeniedException) {
      return "permission denied";
    } else if (fault instanceof NoSuchFileException) {
      return "no such file or directory";
    } else if (fault instanceof FileAlreadyExistsException) {
      return "a file of that name is in the way";
    }
    return "the file system refused";
  }
}
