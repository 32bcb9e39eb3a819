package org.discmodes.validation.cases;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.discmodes.model.AtomicFile;
import org.discmodes.validation.files.Json;
import org.jspecify.annotations.Nullable;

/**
 * Remembers results by their inputs. With a folder, each is also a file of its own, which is used
 * again only by the same compiled code with the same inputs; a file that cannot be read is redone.
 */
public final class Store {
  private static final int FORMAT = 1;

  private final Map<String, Object> memory = new HashMap<>();
  private final @Nullable Path folder;
  private final String code;
  private double savedSeconds;

  private Store(@Nullable Path folder, String code) {
    this.folder = folder;
    this.code = code;
  }

  /** A store that forgets at exit. */
  public static Store inMemory() {
    return new Store(null, "");
  }

  /** A store in a folder, for the code with that fingerprint. */
  public static Store in(Path folder, String code) {
    return new Store(AtomicFile.writableFolder(folder), code);
  }

  /** The result for these inputs, computed and stored if it is not known. */
  public <T> T get(String inputs, Class<T> type, Supplier<T> computation) {
    return find(inputs, type)
        .orElseGet(
            () -> {
              long start = System.nanoTime();
              T result = computation.get();
              memory.put(inputs, result);
              if (folder != null) {
                AtomicFile.write(
                    file(folder, inputs),
                    Json.compact(
                        Json.object(
                            "format",
                            FORMAT,
                            "code",
                            code,
                            "inputs",
                            inputs,
                            "seconds",
                            (System.nanoTime() - start) / 1e9,
                            "result",
                            result)));
              }
              return result;
            });
  }

  /** The result for these inputs, if it is known. */
  public <T> Optional<T> find(String inputs, Class<T> type) {
    if (!memory.containsKey(inputs) && folder != null && Files.exists(file(folder, inputs))) {
      try {
        JsonNode stored = Json.read(file(folder, inputs));
        if (stored.path("format").asInt() == FORMAT
            && stored.path("code").asText().equals(code)
            && stored.path("inputs").asText().equals(inputs)) {
          memory.put(inputs, Json.convert(stored.path("result"), type));
          savedSeconds += stored.path("seconds").asDouble();
        }
      } catch (IllegalArgumentException e) {
        return Optional.empty();
      }
    }
    return Optional.ofNullable(type.cast(memory.get(inputs)));
  }

  /** The time that the results read from files took when they were computed. */
  public double savedSeconds() {
    return savedSeconds;
  }

  private static Path file(Path folder, String inputs) {
    return folder.resolve(Build.hash(inputs.getBytes(StandardCharsets.UTF_8)) + ".json");
  }
}
