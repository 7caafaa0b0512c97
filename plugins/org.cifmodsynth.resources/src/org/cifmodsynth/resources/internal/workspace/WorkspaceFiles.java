package org.cifmodsynth.resources.internal.workspace;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cifmodsynth.cif.FileAccess;
import org.cifmodsynth.cif.model.Position;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.jspecify.annotations.Nullable;

/** Maps between the workspace and the file system, for the models of one project. */
public final class WorkspaceFiles implements FileAccess {
  private static final String PLATFORM = "platform:/resource/";

  private final IProject project;

  public WorkspaceFiles(IProject project) {
    this.project = project;
  }

  /** Returns where the file is on disk, if it is on a local file system at all. */
  public static Optional<Path> location(IFile file) {
    return Optional.ofNullable(file.getLocation()).map(path -> path.toFile().toPath());
  }

  /** Returns the file, which need not exist, that a {@code platform:/resource/} import names. */
  public static Optional<IFile> named(String uri) {
    String slashed = uri.replace('\\', '/');
    if (!slashed.startsWith(PLATFORM)) {
      return Optional.empty();
    }
    String path = slashed.substring(PLATFORM.length());
    Optional<IFile> literal = handle(path);
    if (literal.filter(IFile::exists).isPresent() || !path.contains("%")) {
      return literal;
    }
    try {
      return handle(new URI("/" + path.replace(" ", "%20")).getPath());
    } catch (URISyntaxException e) {
      return literal;
    }
  }

  private static Optional<IFile> handle(String path) {
    IPath full = IPath.forPosix(path).makeAbsolute();
    return full.segmentCount() < 2 ? Optional.empty() : Optional.of(root().getFile(full));
  }

  /** Returns every handle for the location: nested projects and links can give several. */
  public static List<IFile> handles(Path location) {
    URI uri = location.toAbsolutePath().normalize().toUri();
    return Arrays.asList(root().findFilesForLocationURI(uri));
  }

  /** Returns the existing workspace file at the location, by preference one of this project. */
  public Optional<IFile> find(Path location) {
    return handles(location).stream()
        .filter(IFile::exists)
        .min(Comparator.comparing(file -> !file.getProject().equals(project)));
  }

  /** Returns the existing workspace file that holds the position. */
  public Optional<IFile> find(Position position) {
    return location(position).flatMap(this::find);
  }

  /** Returns the file that holds the position, if any does. */
  public static Optional<Path> location(Position position) {
    try {
      return Optional.of(Path.of(position.file())).filter(path -> !position.file().isEmpty());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  @Override
  public @Nullable Path resolvePlatform(String uri) {
    return named(uri)
        .filter(file -> file.getProject().isOpen())
        .flatMap(WorkspaceFiles::location)
        .orElse(null);
  }

  @Override
  public @Nullable Charset encoding(Path file) {
    return find(file).flatMap(WorkspaceFiles::charset).orElse(null);
  }

  /** Returns the file's encoding in the workspace, unless this Java does not know it. */
  public static Optional<Charset> charset(IFile file) {
    try {
      return Optional.of(Charset.forName(file.getCharset()));
    } catch (CoreException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static IWorkspaceRoot root() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }
}
