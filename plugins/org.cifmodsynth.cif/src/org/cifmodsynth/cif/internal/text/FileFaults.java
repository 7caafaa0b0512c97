package org.cifmodsynth.cif.internal.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Puts file faults in a user's words. */
public final class FileFaults {
  private FileFaults() {}

  /** Returns the cause alone, without a path or a class name. */
  public static String cause(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (fault instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = fault instanceof FileSystemException f ? f.getReason() : fault.getMessage();
    return reason == null || reason.isEmpty()
        ? "input or output failed"
        : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
  }
}
