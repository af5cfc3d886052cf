package io.waybill.files.report;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** A file that appears whole or not at all: it is written beside its place, and then moved. */
public final class WholeFile implements Closeable {
  private final Path target;
  private final Path draft;
  private final FileChannel channel;
  private final OutputStream stream;

  /** Starts the draft, so that a place that cannot be written fails before any work is done. */
  public WholeFile(Path path) throws IOException {
    boolean replaces = Files.exists(path);
    target = replaces ? path.toRealPath() : path.toAbsolutePath();
    if (replaces && !Files.isRegularFile(target)) {
      throw new FileSystemException(path.toString(), null, "it is not an ordinary file");
    }
    if (replaces && !Files.isWritable(target)) {
      throw new AccessDeniedException(path.toString());
    }
    draft = target.resolveSibling(".waybill-" + UUID.randomUUID() + ".part");
    draft.toFile().deleteOnExit();
    channel = FileChannel.open(draft, CREATE_NEW, WRITE);
    stream = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
    if (replaces && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
    }
  }

  /** Returns the stream to the draft. */
  public OutputStream stream() {
    return stream;
  }

  /** Puts the draft in the file's place. */
  public void commit() throws IOException {
    finish();
    Files.move(draft, target, ATOMIC_MOVE);
  }

  /** Gives the draft another name instead, which no file has. */
  public void commitAs(Path other) throws IOException {
    finish();
    Files.move(draft, other);
  }

  /** Drops the draft, unless it was committed. */
  @Override
  public void close() throws IOException {
    channel.close();
    Files.deleteIfExists(draft);
  }

  private void finish() throws IOException {
    stream.flush();
    channel.force(false);
    channel.close();
  }
}
