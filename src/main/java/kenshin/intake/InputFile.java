package kenshin.intake;

import java.nio.file.Path;

/**
 * A file in the input folder.
 *
 * @param name its path within the folder, such as {@code readings/2024-06-10.csv}
 */
public record InputFile(String name, Path path, InputKind kind) {}
