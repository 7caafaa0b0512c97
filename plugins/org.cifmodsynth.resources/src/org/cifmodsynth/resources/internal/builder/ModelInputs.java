package org.cifmodsynth.resources.internal.builder;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cifmodsynth.cif.FileAccess;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.resources.internal.workspace.WorkspaceFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.jspecify.annotations.Nullable;

/**
 * Records what the reader asked for while it read one model, to tell later whether the answers have
 * changed. Unlike a resource delta, this survives an interrupted build and covers files outside the
 * workspace.
 */
final class ModelInputs implements FileAccess {
  private final WorkspaceFiles workspace;
  private final Map<Path, Stamp> files = new ConcurrentHashMap<>();
  private final Map<String, Optional<Path>> imports = new ConcurrentHashMap<>();

  ModelInputs(WorkspaceFiles workspace) {
    this.workspace = workspace;
  }

  ReadOptions readOptions(Monitor monitor) {
    return ReadOptions.DEFAULT
        .withMonitor(monitor)
        .withFileAccess(this)
        .withFileListener(file -> files.computeIfAbsent(file, this::stamp));
  }

  @Override
  public @Nullable Path resolvePlatform(String uri) {
    return imports.computeIfAbsent(uri, this::resolve).orElse(null);
  }

  @Override
  public @Nullable Charset encoding(Path file) {
    return workspace.encoding(file);
  }

  boolean changed() {
    return files.entrySet().stream().anyMatch(e -> !stamp(e.getKey()).equals(e.getValue()))
        || imports.entrySet().stream().anyMatch(e -> !resolve(e.getKey()).equals(e.getValue()));
  }

  /** Returns the projects in which a change can matter, also those that do not exist yet. */
  Set<IProject> projects() {
    Set<IProject> projects = new HashSet<>();
    for (Path file : files.keySet()) {
      WorkspaceFiles.handles(file).forEach(handle -> projects.add(handle.getProject()));
    }
    for (String uri : imports.keySet()) {
      WorkspaceFiles.named(uri).ifPresent(handle -> projects.add(handle.getProject()));
    }
    return projects;
  }

  private Optional<Path> resolve(String uri) {
    return Optional.ofNullable(workspace.resolvePlatform(uri));
  }

  private Stamp stamp(Path location) {
    File onDisk = location.toFile();
    Optional<IFile> file = workspace.find(location);
    return new Stamp(
        onDisk.lastModified(),
        onDisk.length(),
        file,
        file.map(IFile::getModificationStamp).orElse((long) IResource.NULL_STAMP),
        file.flatMap(WorkspaceFiles::charset));
  }

  private record Stamp(
      long modified, long length, Optional<IFile> file, long revision, Optional<Charset> charset) {}
}
