package org.cifmodsynth.cif;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What a host such as Eclipse knows about files, beyond the file system. */
public interface FileAccess {
  /** Knows nothing. */
  FileAccess DEFAULT = new FileAccess() {};

  /**
   * Returns the file that an import such as {@code platform:/resource/project/a.cif} names, or null
   * if the host does not know it. The reader then looks for a folder of the project's name beside
   * each folder that holds the importing file.
   */
  default @Nullable Path resolvePlatform(String uri) {
    return null;
  }

  /**
   * Returns the file's encoding, or null to have it detected. A byte-order mark overrides it, and
   * so does content that is not valid in it.
   */
  default @Nullable Charset encoding(Path file) {
    return null;
  }
}
