package kenshin.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.dao.DataAccessResourceFailureException;

class SideFilesTest {
    private final List<Notice> told = new ArrayList<>();

    @TempDir
    private Path folder;

    @Test
    void aFileThatIsRefusedWarnsKeepsWhatItHadAndLeavesNoDraft() {
        Path file = folder.resolve("holds.csv");
        SafeFiles.write(file, out -> out.write('1'));

        assertThat(SideFiles.write(told::add, file, out -> {
                    throw new AccessDeniedException(file.toString());
                }))
                .isFalse();

        assertThat(told).extracting(notice -> notice.message().key()).containsExactly("output.denied");
        assertThat(file).hasContent("1");
        assertThat(SafeFiles.draftOf(file)).doesNotExist();
    }

    @Test
    void theDatabasesFailureIsNotAWarningEvenIfAFileCausedIt() {
        RuntimeException failure = new DataAccessResourceFailureException("H2", new IOException("Input/output error"));

        assertThatThrownBy(() -> SideFiles.write(told::add, folder.resolve("holds.csv"), out -> {
                    throw failure;
                }))
                .isSameAs(failure);
        assertThat(told).isEmpty();
    }

    @Test
    void everyNameThatFitsHasADraftOfItsOwn() {
        Path one = folder.resolve("𠮷".repeat(62) + "一.csv");
        Path other = folder.resolve("𠮷".repeat(62) + "二.csv");

        assertThat(SideFiles.write(told::add, one, out -> out.write('1'))).isTrue();
        assertThat(SafeFiles.draftOf(one)).isNotEqualTo(SafeFiles.draftOf(other));
        assertThat(SideFiles.write(told::add, folder.resolve("検".repeat(86)), out -> out.write('1')))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "No space left on device, store.disk_full",
        "デバイスに空き領域がありません, store.disk_full",
        "ディスク使用量制限を超過しました, store.disk_full",
        "There is not enough space on the disk, store.disk_full",
        "ディスクに十分な空き領域がありません。, store.disk_full",
        "入力/出力エラーです, store.io_failure"
    })
    void aFullDiskIsKnownInEitherLanguage(String text, String key) {
        assertThat(Failures.describe(new UncheckedIOException(new IOException(text)))
                        .key())
                .isEqualTo(key);
    }
}
