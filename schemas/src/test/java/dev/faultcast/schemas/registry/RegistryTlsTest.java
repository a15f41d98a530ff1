package dev.faultcast.schemas.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsParameters;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.TrustManagerFactory;
import org.apache.avro.Schema;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RegistryTlsTest {
  private static final String PASSWORD = "store-s3cret";
  private static final String SSL = "schema.registry.ssl.";
  private static final Schema LONG = Schema.create(Schema.Type.LONG);

  @TempDir private static Path folder;
  private static Path loopback;
  private static Path elsewhere;

  @BeforeAll
  static void makeCertificates() throws Exception {
    loopback = selfSigned("loopback", "ip:127.0.0.1");
    elsewhere = selfSigned("elsewhere", "dns:registry.invalid");
  }

  @Test
  void trustsAServerNamedInAKeyStoreOrAPemFile() throws Exception {
    byte[] certificate = load(loopback).getCertificate("key").getEncoded();
    Path pem =
        Files.writeString(
            folder.resolve("ca.pem"),
            "-----BEGIN CERTIFICATE-----\n%s\n-----END CERTIFICATE-----\n"
                .formatted(Base64.getMimeEncoder().encodeToString(certificate)));
    try (FakeRegistry registry = serve(loopback, false)) {
      int id = registry.add("\"long\"");
      assertThat(trusting(registry, loopback).schema(id)).isEqualTo(LONG);
      RegistryClient client =
          registry.client(SSL + "truststore.location", pem, SSL + "truststore.type", "PEM");
      assertThat(client.schema(id)).isEqualTo(LONG);
    }
  }

  @Test
  void sendsNothingToAServerThatIsUntrustedOrHasAnotherName() throws Exception {
    try (FakeRegistry untrusted = serve(loopback, false);
        FakeRegistry misnamed = serve(elsewhere, false)) {
      for (RegistryClient client : List.of(untrusted.client(), trusting(misnamed, elsewhere))) {
        assertThatThrownBy(() -> client.schema(1))
            .isInstanceOf(RegistryUnavailableException.class)
            .hasMessageContaining("check schema.registry.ssl.*");
      }
      assertThat(untrusted.requests).isEmpty();
      assertThat(misnamed.requests).isEmpty();
    }
  }

  @Test
  void showsItsOwnCertificateToAServerThatWantsOne() throws Exception {
    try (FakeRegistry registry = serve(loopback, true)) {
      int id = registry.add("\"long\"");
      assertThatThrownBy(() -> trusting(registry, loopback).schema(id))
          .isInstanceOf(RegistryUnavailableException.class);
      RegistryClient client =
          trusting(
              registry,
              loopback,
              SSL + "keystore.location",
              loopback,
              SSL + "keystore.password",
              PASSWORD);
      assertThat(client.schema(id)).isEqualTo(LONG);
    }
  }

  @Test
  void aStoreThatCannotBeOpenedIsRefusedAtOnceWithoutItsPassword() {
    try (FakeRegistry registry = new FakeRegistry()) {
      assertThatThrownBy(() -> trusting(registry, loopback, SSL + "truststore.password", "s3cret"))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("password was incorrect")
          .hasMessageNotContaining("s3cret");
      assertThatThrownBy(() -> trusting(registry, folder.resolve("absent.p12")))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("absent.p12");
    }
  }

  private static RegistryClient trusting(FakeRegistry registry, Path store, Object... more) {
    List<Object> properties = new ArrayList<>();
    properties.addAll(List.of(SSL + "truststore.location", store));
    properties.addAll(List.of(SSL + "truststore.password", PASSWORD, "max.retries", 0));
    properties.addAll(List.of(more));
    return registry.client(properties.toArray());
  }

  private static FakeRegistry serve(Path identity, boolean wantsCertificate) throws Exception {
    KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
    keys.init(load(identity), PASSWORD.toCharArray());
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(load(identity));
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
    return new FakeRegistry(
        new HttpsConfigurator(context) {
          @Override
          public void configure(HttpsParameters connection) {
            SSLParameters parameters = context.getDefaultSSLParameters();
            parameters.setNeedClientAuth(wantsCertificate);
            connection.setSSLParameters(parameters);
          }
        });
  }

  private static KeyStore load(Path store) throws Exception {
    return KeyStore.getInstance(store.toFile(), PASSWORD.toCharArray());
  }

  private static Path selfSigned(String name, String address) throws Exception {
    Path store = folder.resolve(name + ".p12");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    command.addAll(List.of("-genkeypair", "-alias", "key", "-keyalg", "EC"));
    command.addAll(List.of("-dname", "CN=" + name, "-ext", "SAN=" + address));
    command.addAll(List.of("-keystore", store.toString(), "-storepass", PASSWORD));
    Process keytool = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(keytool.getInputStream().readAllBytes());
    assertThat(keytool.waitFor()).as(output).isZero();
    return store;
  }
}
