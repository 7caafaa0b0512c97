package org.cifmodsynth.cif.internal.text;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import org.cifmodsynth.cif.Content;
import org.jspecify.annotations.Nullable;

/** Writes beside a file, then renames. A shutdown hook removes what Ctrl-C would leave. */
public final class AtomicFile implements Runnable {
  private static final int MAX_LINKS = 40;

  private @Nullable Path temporary;
  private boolean abandoned;

  private AtomicFile() {}

  /** Replaces the file, or the one that it links to, and keeps its permissions. */
  public static void write(Content content, Path file) throws IOException {
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      } else if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A rename would put a plain file in the place of a device or pipe.
        try (OutputStream out = Files.newOutputStream(file)) {
          copy(content, out);
        }
      } else {
        new AtomicFile().replace(content, followLinks(file.toAbsolutePath()));
      }
    } catch (IOException e) {
      throw new IOException("cannot write " + file + ": " + FileFaults.cause(e), e);
    }
  }

  private static Path followLinks(Path file) throws IOException {
    Path target = file;
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MAX_LINKS) {
        throw new IOException("too many levels of symbolic links");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static void copy(Content content, OutputStream out) throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 65536);
    content.writeTo(writer);
    writer.flush();
  }

  private void replace(Content content, Path target) throws IOException {
    boolean exists = Files.exists(target);
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    Thread hook = new Thread(this, "cif-cleanup");
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException e) {
      throw new IOException("the program is stopping", e);
    }
    try {
      Path draft = create(target);
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        if (exists) {
          copyPermissions(target, draft);
        }
        copy(content, Channels.newOutputStream(channel));
        channel.force(false);
      }
      commit(draft, target);
    } finally {
      run();
      removeHook(hook);
    }
  }

  private static boolean copyPermissions(Path from, Path to) {
    PosixFileAttributeView view = Files.getFileAttributeView(from, PosixFileAttributeView.class);
    try {
      if (view != null) {
        Files.setPosixFilePermissions(to, view.readAttributes().permissions());
      }
      return view != null;
    } catch (IOException e) {
      // Network and FAT drives refuse this, and the content matters more.
      return false;
    }
  }

  private static boolean removeHook(Thread hook) {
    try {
      return Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      return false;
    }
  }

  private synchronized Path create(Path target) throws IOException {
    long stamp = System.nanoTime();
    while (!abandoned) {
      try {
        Path draft =
            Files.createFile(target.resolveSibling(".cif" + Long.toHexString(stamp) + ".tmp"));
        temporary = draft;
        return draft;
      } catch (FileAlreadyExistsException e) {
        stamp++;
      }
    }
    throw new IOException("the program is stopping");
  }

  private synchronized void commit(Path draft, Path target) throws IOException {
    if (abandoned) {
      throw new IOException("the program is stopping");
    }
    try {
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (AtomicMoveNotSupportedException e) {
      Files.move(draft, target, StandardCopyOption.REPLACE_EXISTING);
    }
    temporary = null;
  }

  /** Removes the temporary file, if it is still there, and lets no other be made. */
  @Override
  public synchronized void run() {
    abandoned = true;
    if (temporary != null && temporary.toFile().delete()) {
      temporary = null;
    }
  }
}
