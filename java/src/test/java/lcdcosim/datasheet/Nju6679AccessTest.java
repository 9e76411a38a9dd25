package lcdcosim.datasheet;

import static lcdcosim.datasheet.PinHost.UNKNOWN;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import lcdcosim.bus.Interface;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What an MPU can read from an NJU6679: sections (1-4), (1-8), (2-1) e, f, g, q, r and (4-4). */
@ParameterizedClass
@EnumSource(names = {"I8080", "M6800"})
class Nju6679AccessTest {
  @Parameter private Interface kind;
  private PinHost host;

  @BeforeEach
  void reset() {
    host = new PinHost(Wiring.NJU6679, kind).reset();
  }

  @Test
  void theStatusHasTheAdcAndDisplayBitsInverted() {
    assertThat(host.status()).isEqualTo(0b0110_0000);
    assertThat(host.instruction(0xAF).status()).isEqualTo(0b0100_0000);
    assertThat(host.instruction(0xA1).status()).isEqualTo(0b0000_0000);
    assertThat(host.instruction(0xAE).status()).isEqualTo(0b0010_0000);
    assertThat(host.errors()).isEmpty();
  }

  @Test
  void theStatusShowsBusyAndResetWhileResIsLow() {
    assertThat(host.instruction(0xAF, 0xA1).holdReset().status()).isEqualTo(0b1111_0000);
  }

  @Test
  void theFirstReadAfterAnAddressIsADummy() {
    host.address(23, 0x2F).write(0x11, 0x22, 0x33).address(23, 0x2F);
    assertThat(host.reads(4)).containsExactly(UNKNOWN, 0x11, 0x22, 0x33);
    assertThat(host.errors()).isEmpty();
  }

  @Test
  void theFirstReadAfterAWriteIsADummy() {
    host.address(0, 0).write(0x11, 0x22, 0x33).address(0, 0).write(0x44);
    assertThat(host.reads(3)).containsExactly(UNKNOWN, 0x22, 0x33);
  }

  @Test
  void everyReadStepsTheColumnTheDummyToo() {
    host.address(0, 0).write(1, 2, 3, 4).address(0, 0);
    host.reads(2);
    host.write(9).address(0, 0);
    assertThat(host.reads(5)).containsExactly(UNKNOWN, 1, 2, 9, 4);
  }

  @Test
  void aStatusReadLeavesTheBusHolderAlone() {
    host.address(0, 0).write(0x11, 0x22).address(0, 0).read();
    host.status();
    assertThat(host.reads(2)).containsExactly(0x11, 0x22);
  }

  @Test
  void ramIsUnknownUntilWritten() {
    host.address(3, 7).write(0x5A).address(3, 6);
    assertThat(host.reads(4)).containsExactly(UNKNOWN, UNKNOWN, 0x5A, UNKNOWN);
  }

  @Test
  void theHighPageInstructionHasThreeDontCareBits() {
    host.address(2, 0).write(0x02).address(18, 0).write(0x12);
    host.instruction(0x4E, 0xC2, 0x00);
    assertThat(host.reads(2)).endsWith(0x02);
    host.instruction(0x4F, 0x00);
    assertThat(host.reads(2)).endsWith(0x12);
    assertThat(host.errors()).isEmpty();
  }

  @Test
  void theColumnStopsAfter83hAndThePageStays() {
    host.address(0, 0).write(0x01).address(1, 0).write(0x02);
    host.address(0, 0x82).write(0xA2, 0xA3, 0xEE, 0xEE).instruction(0x18, 0x02);
    assertThat(host.reads(3)).containsExactly(UNKNOWN, 0xA2, 0xA3);
    host.address(0, 0);
    assertThat(host.reads(2)).endsWith(0x01);
    host.address(1, 0);
    assertThat(host.reads(2)).endsWith(0x02);
    assertThat(host.findings()).anyMatch(finding -> finding.startsWith("warning address."));
  }

  @Test
  void aWholePageWrittenAndReadBackIsNoFinding() {
    host.address(0, 0).write(IntStream.range(0, 132).toArray()).address(0, 0).read();
    assertThat(host.reads(132)).isEqualTo(IntStream.range(0, 132).boxed().toList());
    assertThat(host.findings()).noneMatch(finding -> finding.contains("address."));
  }

  @Test
  void readModifyWriteStepsOnWritesOnlyAndReturnsAtItsEnd() {
    host.address(5, 0x10).write(0x0F, 0x33, 0x55).address(5, 0x10).instruction(0xE0);
    for (int old : new int[] {0x0F, 0x33}) {
      assertThat(host.reads(3)).containsExactly(UNKNOWN, old, old);
      host.write(old ^ 0xFF);
    }
    host.instruction(0xE1);
    assertThat(host.reads(4)).endsWith(0xF0, 0xCC, 0x55);
    assertThat(host.errors()).isEmpty();
  }

  @Test
  void theResetInstructionClearsTheAddressesAndKeepsTheDisplayAndAdc() {
    host.address(0, 0).write(0x77).address(17, 0x45).instruction(0xAF, 0xA1, 0xE2).settled();
    assertThat(host.status()).isEqualTo(0x00);
    assertThat(host.reads(2)).endsWith(0x77);
  }

  @Test
  void theResetPinKeepsTheRamAndEndsReadModifyWrite() {
    host.address(0, 0).write(0x77, 0x88).address(17, 0x45).instruction(0xAF, 0xA1, 0xE0).reset();
    assertThat(host.status()).isEqualTo(0x60);
    assertThat(host.reads(3)).containsExactly(UNKNOWN, 0x77, 0x88);
  }
}
