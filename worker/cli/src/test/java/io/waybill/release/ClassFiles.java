package io.waybill.release;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads a module's classes from its folder or, late in a build, from its jar. */
final class ClassFiles {
  private ClassFiles() {}

  /** Returns the bytes of each class in the sample's module, by the class's name. */
  static Map<String, byte[]> beside(Class<?> sample) throws Exception {
    Path source = Path.of(sample.getProtectionDomain().getCodeSource().getLocation().toURI());
    Map<String, byte[]> classes = new TreeMap<>();
    try (FileSystem jar = Files.isDirectory(source) ? null : FileSystems.newFileSystem(source)) {
      Path root = jar == null ? source : jar.getPath("/");
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
          String name = root.relativize(file).toString().replaceAll("[/\\\\]", ".");
          classes.put(name.substring(0, name.lastIndexOf('.')), Files.readAllBytes(file));
        }
      }
    }
    return classes;
  }
}
