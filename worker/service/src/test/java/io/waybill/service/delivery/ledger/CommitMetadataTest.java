package io.waybill.service.delivery.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommitMetadataTest {
  @Test
  void versionOneKeepsItsForm() {
    // The steps 2 and 300 are the bytes 02 AC 02.
    Checkpoint stored = new Checkpoint(7, "waybill:1:7:AqwC");

    assertThat(CommitMetadata.write(List.of(7L, 9L, 309L))).isEqualTo(stored);
    assertThat(CommitMetadata.read(stored)).containsExactly(7L, 9L, 309L);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/released/commit-metadata.csv", quoteCharacter = '\'')
  void whatTheFirstReleaseCommittedIsReadAndWrittenAlike(String offsets, String metadata) {
    List<Long> marks = Stream.of(offsets.split(" ")).map(Long::valueOf).toList();
    Checkpoint stored = new Checkpoint(marks.get(0), metadata);

    assertThat(CommitMetadata.read(stored)).isEqualTo(marks);
    assertThat(CommitMetadata.write(marks)).isEqualTo(stored);
  }

  @Test
  void anOffsetWithNothingAnsweredAboveItNeedsNoText() {
    assertThat(CommitMetadata.write(List.of(7L))).isEqualTo(new Checkpoint(7, ""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{\"owner\": \"a migration tool\"}",
        "waybill",
        "waybill:1:",
        "waybill:0:7:AqwC",
        "waybill:1:7:not base64!",
        "waybill:1:7:Aqw",
        "waybill:1:7:AA",
        "waybill:1:7:______________8B",
        "waybill:1:3:AqwC"
      })
  void textThatIsForeignDamagedOrForAnotherOffsetSkipsNothing(String metadata) {
    assertThat(CommitMetadata.read(new Checkpoint(7, metadata))).containsExactly(7L);
  }

  @Test
  void aLaterVersionIsRefusedRatherThanMisread() {
    assertThatThrownBy(() -> CommitMetadata.read(new Checkpoint(7, "waybill:2:anything")))
        .isInstanceOf(NewerMetadataException.class)
        .hasMessageContaining("version 2");
  }
}
