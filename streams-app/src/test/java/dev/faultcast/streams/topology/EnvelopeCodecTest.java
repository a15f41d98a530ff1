package dev.faultcast.streams.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.faultcast.reliability.campaign.Input;
import dev.faultcast.reliability.facts.Sightings;
import dev.faultcast.streams.state.Codec;
import dev.faultcast.streams.state.NewerFormatException;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class EnvelopeCodecTest {
  private static final Origin ORIGIN = Origin.of(0, 0, null, new byte[1]);

  /** One for all tries, as a stream task has one for all its records. */
  private final EnvelopeCodec codec = new EnvelopeCodec();

  @Property
  void theBytesAreThoseOfTheGeneralCodecAndGiveTheInputBack(
      @ForAll("inputs") Input input, @ForAll("origins") Origin origin) {
    byte[] bytes = codec.encode(input, origin);
    assertThat(bytes).isEqualTo(Codec.encode(new Envelope(input, origin)));
    assertThat(codec.input(bytes)).isEqualTo(input);
    assertThat(Codec.decode(Envelope.class, bytes).origin()).isEqualTo(origin);
  }

  @Property(tries = 200)
  void onlyFailuresAndProgressAreCheap(@ForAll("inputs") Input input) {
    assertThat(EnvelopeCodec.isCheap(codec.encode(input, ORIGIN)))
        .isEqualTo(input instanceof Input.Sighted || input instanceof Input.Progressed);
  }

  @Test
  void aNudgeAndANewerFormatAreLeftToThePlainPath() {
    byte[] newer = codec.encode(new Input.Progressed(1, null, "", false), ORIGIN);
    newer[0]++;
    assertThat(List.of(new byte[0], newer)).noneMatch(EnvelopeCodec::isCheap);
    assertThatThrownBy(() -> codec.input(newer)).isInstanceOf(NewerFormatException.class);
  }

  @Provide
  Arbitrary<Input> inputs() {
    Arbitrary<Long> number = Arbitraries.longs();
    Arbitrary<String> text =
        Arbitraries.oneOf(
            Arbitraries.strings().ofMaxLength(20),
            Arbitraries.integers().between(0, 3_000).map("é\uD83D\uDC1B"::repeat));
    return Arbitraries.oneOf(
        Combinators.combine(
                text, Combinators.combine(number, number, text, text, text).as(Sightings::new))
            .as(Input.Sighted::new),
        Combinators.combine(
                number, Arbitraries.doubles().injectNull(0.3), text, Arbitraries.of(true, false))
            .as(Input.Progressed::new),
        text.map(Input.Restored::new),
        number.map(Input.Rewound::new));
  }

  @Provide
  Arbitrary<Origin> origins() {
    Arbitrary<byte[]> bytes =
        Arbitraries.oneOf(
                Arbitraries.bytes().array(byte[].class).ofMaxSize(30),
                Arbitraries.integers().between(4_000, 9_000).map(byte[]::new))
            .injectNull(0.3);
    return Combinators.combine(Arbitraries.integers(), Arbitraries.longs(), bytes, bytes)
        .as(Origin::of);
  }
}
