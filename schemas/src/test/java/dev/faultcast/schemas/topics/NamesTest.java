package dev.faultcast.schemas.topics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The names of topics and keys, on which other people's consumers depend. */
class NamesTest {
  @Test
  void eachPartOfAKeyIsPercentEncoded() {
    assertThat(Keys.of("r42", "all", 24)).isEqualTo("r42/all/24");
    assertThat(Keys.of("r42", "severity=major", 24)).isEqualTo("r42/severity=major/24");
    assertThat(Keys.of("r 4/2", "module=a=b/é", 1)).isEqualTo("r%204%2F2/module=a%3Db%2F%C3%A9/1");
    assertThat(Keys.encode("a-._~*+")).isEqualTo("a-._~%2A%2B");
  }

  @ParameterizedTest
  @ValueSource(strings = {"r42", "a/b", "100%", "%7E", "a+b c", "релиз 🐞"})
  void aKeyTellsItsCampaign(String campaign) {
    assertThat(Keys.owner(Keys.of(campaign, "module=x/y", 3))).isEqualTo(campaign);
    assertThat(Keys.owner(Keys.encode(campaign))).isEqualTo(campaign);
  }

  @Test
  void everyTopicIsUnderThePrefix() {
    Topics topics = new Topics("qa");
    assertThat(topics.events()).isEqualTo("qa.events");
    assertThat(topics.deadLetters()).isEqualTo("qa.dead-letters");
    assertThat(topics.outputs())
        .containsExactly(
            "qa.intervals", "qa.forecasts", "qa.criteria", "qa.verdicts", "qa.plans", "qa.series");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".a", "a b", "a/b"})
  void aPrefixMustSuitKafka(String prefix) {
    assertThatIllegalArgumentException().isThrownBy(() -> new Topics(prefix));
  }
}
