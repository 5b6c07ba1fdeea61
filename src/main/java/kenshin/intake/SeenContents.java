package kenshin.intake;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kenshin.intake.InputFiles.OfferedFile;

/** The contents that have been imported, or are on their way in. */
final class SeenContents {
    private final Map<String, Set<String>> namesByContent = new HashMap<>();
    private final Map<String, String> latestByName = new HashMap<>();
    private final Set<String> disputedNames;

    /** A file with disputed rows may be corrected into a twin of the file that it disagreed with, and is then new. */
    SeenContents(List<OfferedFile> entries, Set<String> disputedNames) {
        this.disputedNames = disputedNames;
        entries.stream()
                .filter(entry -> entry.status() == FileStatus.IMPORTED || entry.status() == FileStatus.LOADING)
                .forEach(entry -> add(entry.kind(), entry.name(), entry.sha256()));
    }

    void add(InputKind kind, String name, String sha256) {
        namesByContent
                .computeIfAbsent(content(kind, sha256), content -> new LinkedHashSet<>())
                .add(name);
        latestByName.put(name, sha256);
    }

    boolean isNew(InputFile file, String sha256) {
        boolean reverted = (file.kind().isMasterData() || disputedNames.contains(file.name()))
                && !latestByName.getOrDefault(file.name(), sha256).equals(sha256);
        return reverted || !namesByContent.containsKey(content(file.kind(), sha256));
    }

    /** The name under which the content first came, unless it has also come under this file's own. */
    Optional<String> otherNameOf(InputFile file, String sha256) {
        Set<String> names = namesByContent.getOrDefault(content(file.kind(), sha256), Set.of());
        return names.contains(file.name()) ? Optional.empty() : names.stream().findFirst();
    }

    /** The same bytes can be a levy and a subsidy, or a payment and a charge. */
    private static String content(InputKind kind, String sha256) {
        if (kind == InputKind.BANK_TRANSFERS) {
            return content(InputKind.BANK_RESULT, sha256);
        }
        return (kind == InputKind.HALF_HOURS ? InputKind.READINGS : kind) + sha256;
    }
}
